/** The searches that call the SAT solver, and so can prove an optimum. */
@NullMarked
package org.keelsat.local.exact;

import org.jspecify.annotations.NullMarked;
