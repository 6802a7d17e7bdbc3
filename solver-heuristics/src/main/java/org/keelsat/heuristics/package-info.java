/** The names of the built-in strategies, and the default preset. Not for users to import. */
@NullMarked
package org.keelsat.heuristics;

import org.jspecify.annotations.NullMarked;
