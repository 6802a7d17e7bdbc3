/** Exact counts, uniform samples and pairwise samples of a formula's models. */
@NullMarked
package org.keelsat.count;

import org.jspecify.annotations.NullMarked;
