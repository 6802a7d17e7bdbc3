/** A formula's file with what its comments say: projections, names and weights. */
@NullMarked
package org.keelsat.cli.formula;

import org.jspecify.annotations.NullMarked;
