/** Makes the sets of generated formulas that the documentation measures on. */
@NullMarked
package org.keelsat.bench.generated;

import org.jspecify.annotations.NullMarked;
