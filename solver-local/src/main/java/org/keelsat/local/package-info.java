/** MaxSAT and local search: the best assignment that can be found in the time given. */
@NullMarked
package org.keelsat.local;

import org.jspecify.annotations.NullMarked;
