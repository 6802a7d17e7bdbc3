/** Int containers whose arrays the hot loops can hold in locals. */
@NullMarked
package org.keelsat.core.util;

import org.jspecify.annotations.NullMarked;
