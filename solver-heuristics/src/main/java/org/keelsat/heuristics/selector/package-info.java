/** Chooses a configuration for a formula, with a model that the lab has trained. */
@NullMarked
package org.keelsat.heuristics.selector;

import org.jspecify.annotations.NullMarked;
