/** Compares local searches at equal time. */
@NullMarked
package org.keelsat.bench.local;

import org.jspecify.annotations.NullMarked;
