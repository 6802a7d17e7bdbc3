/** Families of formulas, made clause by clause from a seed. */
@NullMarked
package org.keelsat.lab.generate;

import org.jspecify.annotations.NullMarked;
