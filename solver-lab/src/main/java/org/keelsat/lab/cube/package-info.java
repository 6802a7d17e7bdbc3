/** Cube-and-conquer: one hard formula, split into many easier ones. */
@NullMarked
package org.keelsat.lab.cube;

import org.jspecify.annotations.NullMarked;
