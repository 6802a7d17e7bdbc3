/** Starts and times processes. */
@NullMarked
package org.keelsat.bench.process;

import org.jspecify.annotations.NullMarked;
