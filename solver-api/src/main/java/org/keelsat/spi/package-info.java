/**
 * The interfaces through which every heuristic, built-in or a user's, steers the search.
 *
 * <p>A strategy answers one question: {@link org.keelsat.spi.BranchingHeuristic} which variable to
 * decide, {@link org.keelsat.spi.PhaseSelector} with which value, {@link
 * org.keelsat.spi.RestartPolicy} when to restart, and {@link org.keelsat.spi.DeletionPolicy} which
 * learned clauses to drop. It reads the search through a {@link org.keelsat.spi.SearchView}, and
 * hears the events of {@link org.keelsat.spi.Strategy}. No strategy can make an answer wrong.
 *
 * <p>Variables here are the engine's own, numbered from 0, and {@link org.keelsat.spi.Literals}
 * encodes their literals. {@link org.keelsat.spi.SearchView#userVariable} gives the user's number.
 */
@NullMarked
package org.keelsat.spi;

import org.jspecify.annotations.NullMarked;
