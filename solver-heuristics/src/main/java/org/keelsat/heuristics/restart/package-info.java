/** The restart policies. */
@NullMarked
package org.keelsat.heuristics.restart;

import org.jspecify.annotations.NullMarked;
