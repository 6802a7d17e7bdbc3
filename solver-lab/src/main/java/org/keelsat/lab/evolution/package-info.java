/** Genetic programming of heuristics for a user's own instances, after Bertels (2016). */
@NullMarked
package org.keelsat.lab.evolution;

import org.jspecify.annotations.NullMarked;
