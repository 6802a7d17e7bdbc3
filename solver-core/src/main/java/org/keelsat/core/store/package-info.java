/**
 * The formula and the assignment: clauses, watches, the trail, and unit propagation over them.
 *
 * <p>A literal is twice its variable plus a sign bit, so {@code literal ^ 1} negates it and {@code
 * literal >> 1} is its variable.
 */
@NullMarked
package org.keelsat.core.store;

import org.jspecify.annotations.NullMarked;
