/** The names that a DIMACS file gives its variables in comments. */
@NullMarked
package org.keelsat.count.names;

import org.jspecify.annotations.NullMarked;
