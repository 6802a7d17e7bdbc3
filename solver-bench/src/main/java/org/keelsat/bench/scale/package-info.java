/** Measures time and memory on very large formulas. */
@NullMarked
package org.keelsat.bench.scale;

import org.jspecify.annotations.NullMarked;
