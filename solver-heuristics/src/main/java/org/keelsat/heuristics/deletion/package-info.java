/** The deletion policies. */
@NullMarked
package org.keelsat.heuristics.deletion;

import org.jspecify.annotations.NullMarked;
