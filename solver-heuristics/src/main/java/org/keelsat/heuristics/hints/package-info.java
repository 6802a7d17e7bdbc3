/** Hint generators. */
@NullMarked
package org.keelsat.heuristics.hints;

import org.jspecify.annotations.NullMarked;
