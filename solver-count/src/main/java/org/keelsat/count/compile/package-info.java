/** The search with components and a cache, which records a circuit. */
@NullMarked
package org.keelsat.count.compile;

import org.jspecify.annotations.NullMarked;
