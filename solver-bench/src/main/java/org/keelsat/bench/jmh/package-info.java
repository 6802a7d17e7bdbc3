/** Runs JMH, checks its parameters beforehand and sums up its results. */
@NullMarked
package org.keelsat.bench.jmh;

import org.jspecify.annotations.NullMarked;
