/** One sequential solver, as it looks in external literals. */
@NullMarked
package org.keelsat.core.engine;

import org.jspecify.annotations.NullMarked;
