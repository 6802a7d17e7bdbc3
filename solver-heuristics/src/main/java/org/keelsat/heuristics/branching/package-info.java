/** The branching heuristics. */
@NullMarked
package org.keelsat.heuristics.branching;

import org.jspecify.annotations.NullMarked;
