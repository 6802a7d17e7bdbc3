/** Commands that get public instances, and prepare them for a race. */
@NullMarked
package org.keelsat.bench.instances;

import org.jspecify.annotations.NullMarked;
