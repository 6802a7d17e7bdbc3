/** The phase selectors. */
@NullMarked
package org.keelsat.heuristics.phase;

import org.jspecify.annotations.NullMarked;
