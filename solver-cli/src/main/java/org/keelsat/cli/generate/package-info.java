/** The command that writes formulas, whose arguments the lab takes too. */
@NullMarked
package org.keelsat.cli.generate;

import org.jspecify.annotations.NullMarked;
