/** Hints, and what is derived from them, kept apart from the formula (Kalechstain 2015). */
@NullMarked
package org.keelsat.core.hints;

import org.jspecify.annotations.NullMarked;
