/** Deciders that find a model without the strategies, where that is cheap. */
@NullMarked
package org.keelsat.core.shortcuts;

import org.jspecify.annotations.NullMarked;
