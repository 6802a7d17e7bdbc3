/** The command that checks models and proofs. */
@NullMarked
package org.keelsat.cli.verify;

import org.jspecify.annotations.NullMarked;
