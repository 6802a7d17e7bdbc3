/** Readers of what solvers write: answers with their models, and proofs. Not exported. */
@NullMarked
package org.keelsat.lab.output;

import org.jspecify.annotations.NullMarked;
