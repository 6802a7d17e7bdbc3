/** Conflict-driven clause learning: the loop, analysis, reduction, and the strategies' view. */
@NullMarked
package org.keelsat.core.search;

import org.jspecify.annotations.NullMarked;
