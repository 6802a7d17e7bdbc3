/** The encodings of a DRAT proof. */
@NullMarked
package org.keelsat.core.proof;

import org.jspecify.annotations.NullMarked;
