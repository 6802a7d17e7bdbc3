/**
 * The race on Alloy's example models. Alloy's classes are loaded only in the JVM that it starts.
 */
@NullMarked
package org.keelsat.bench.alloy;

import org.jspecify.annotations.NullMarked;
