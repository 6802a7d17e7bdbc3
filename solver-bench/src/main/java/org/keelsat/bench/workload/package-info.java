/** Gives the Java solvers the same work side by side, each in a fresh JVM. */
@NullMarked
package org.keelsat.bench.workload;

import org.jspecify.annotations.NullMarked;
