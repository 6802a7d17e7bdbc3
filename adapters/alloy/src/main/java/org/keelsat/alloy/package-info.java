/** KeelSAT as a solver of Alloy 6.2, which finds the two factories as services. */
@NullMarked
package org.keelsat.alloy;

import org.jspecify.annotations.NullMarked;
