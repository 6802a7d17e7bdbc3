/** Checks a solver's answers, models and DRAT proofs, with no code of the engine. */
@NullMarked
package org.keelsat.lab.verify;

import org.jspecify.annotations.NullMarked;
