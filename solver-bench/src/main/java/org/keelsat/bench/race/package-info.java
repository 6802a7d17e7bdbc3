/** Races DIMACS solvers as whole processes, and keeps their runs. */
@NullMarked
package org.keelsat.bench.race;

import org.jspecify.annotations.NullMarked;
