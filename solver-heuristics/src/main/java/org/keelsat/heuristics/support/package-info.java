/** Small tools that several strategies share. */
@NullMarked
package org.keelsat.heuristics.support;

import org.jspecify.annotations.NullMarked;
