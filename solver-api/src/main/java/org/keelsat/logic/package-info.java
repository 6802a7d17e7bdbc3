/** Formulas over named variables, weighted sums, and rules that explain their conflicts. */
@NullMarked
package org.keelsat.logic;

import org.jspecify.annotations.NullMarked;
