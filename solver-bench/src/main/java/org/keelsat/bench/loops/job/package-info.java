/** The loops that programs write around a solver, each with the generator of its instances. */
@NullMarked
package org.keelsat.bench.loops.job;

import org.jspecify.annotations.NullMarked;
