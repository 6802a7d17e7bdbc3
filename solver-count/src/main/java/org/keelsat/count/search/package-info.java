/** Propagation and clause learning under decisions that someone else makes. */
@NullMarked
package org.keelsat.count.search;

import org.jspecify.annotations.NullMarked;
