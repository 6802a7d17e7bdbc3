/** Strategies that score by an arithmetic formula, as the lab evolves them (Bertels 2016, 4). */
@NullMarked
package org.keelsat.heuristics.evolved;

import org.jspecify.annotations.NullMarked;
