package org.keelsat.lab.cube;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.Serializable;

/**
 * A cube, and what to do with it.
 *
 * @param parts 1 to solve it, or else into how many cubes it is to be split first
 * @param budget the ticks after which solving gives way to splitting
 * @param origin the {@link Timeline}'s entry for the step that made it
 */
record Cube(IntList literals, int parts, long budget, int origin) implements Serializable {}
