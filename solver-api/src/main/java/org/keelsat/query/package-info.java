/** Questions to a solver beyond one solve: what is forced, every model, and why there is none. */
@NullMarked
package org.keelsat.query;

import org.jspecify.annotations.NullMarked;
