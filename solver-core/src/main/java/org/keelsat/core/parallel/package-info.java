/** A portfolio of engines that search at once and share what they learn. */
@NullMarked
package org.keelsat.core.parallel;

import org.jspecify.annotations.NullMarked;
