/** Measures of a formula's structure. */
@NullMarked
package org.keelsat.lab.analyze;

import org.jspecify.annotations.NullMarked;
