/** The formula as every later step sees it, and the limits that they share. */
@NullMarked
package org.keelsat.count.problem;

import org.jspecify.annotations.NullMarked;
