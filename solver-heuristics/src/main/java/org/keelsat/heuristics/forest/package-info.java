/** A selector's insides, which the lab shares: features, decision trees and their stored text. */
@NullMarked
package org.keelsat.heuristics.forest;

import org.jspecify.annotations.NullMarked;
