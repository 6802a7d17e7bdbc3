/** Puts KeelSAT and its Java peers behind one interface. */
@NullMarked
package org.keelsat.bench.driver;

import org.jspecify.annotations.NullMarked;
