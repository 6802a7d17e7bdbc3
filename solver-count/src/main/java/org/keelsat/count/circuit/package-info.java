/** The compiled formula, and the questions that it answers. */
@NullMarked
package org.keelsat.count.circuit;

import org.jspecify.annotations.NullMarked;
