/** Finds the formulas to run on, and the results expected of them. */
@NullMarked
package org.keelsat.bench.input;

import org.jspecify.annotations.NullMarked;
