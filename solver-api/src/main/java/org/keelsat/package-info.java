/** The solver and its values. Start at {@link org.keelsat.Solver}. */
@NullMarked
package org.keelsat;

import org.jspecify.annotations.NullMarked;
