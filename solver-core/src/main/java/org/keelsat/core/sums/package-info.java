/** Counts and sums that the search handles as they are. */
@NullMarked
package org.keelsat.core.sums;

import org.jspecify.annotations.NullMarked;
