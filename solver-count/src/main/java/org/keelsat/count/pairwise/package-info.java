/** Small sets of models that have every possible pair of literals. */
@NullMarked
package org.keelsat.count.pairwise;

import org.jspecify.annotations.NullMarked;
