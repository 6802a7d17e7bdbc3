/**
 * Simplification between stretches of search, one class for each technique. All start and end at
 * level 0, log their steps in the proof, and can stop between any two steps.
 */
@NullMarked
package org.keelsat.core.simplify;

import org.jspecify.annotations.NullMarked;
