/** Compares ways of solving by conflicts and ticks. */
@NullMarked
package org.keelsat.bench.effort;

import org.jspecify.annotations.NullMarked;
