/** Benchmarks of KeelSAT, and the drivers that run its Java peers beside it. */
@NullMarked
package org.keelsat.bench;

import org.jspecify.annotations.NullMarked;
