/**
 * A second, look-ahead search that takes turns with clause learning on small formulas of three
 * literals a clause. Where those have no structure to learn, it refutes them many times faster.
 */
@NullMarked
package org.keelsat.core.lookahead;

import org.jspecify.annotations.NullMarked;
