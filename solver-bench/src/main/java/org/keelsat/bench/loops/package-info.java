/** Looks for cliffs: measures incremental loops at two sizes, beside peers and other settings. */
@NullMarked
package org.keelsat.bench.loops;

import org.jspecify.annotations.NullMarked;
