/** Simplification that keeps the models over the counted variables. */
@NullMarked
package org.keelsat.count.prepare;

import org.jspecify.annotations.NullMarked;
