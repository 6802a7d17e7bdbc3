/**
 * Branch and bound over the linear relaxation. Floating-point numbers only propose: {@code
 * SafeBound} allows for every rounding error before a branch is cut.
 */
@NullMarked
package org.keelsat.local.linear;

import org.jspecify.annotations.NullMarked;
