package org.keelsat.core.search;

import org.keelsat.spi.IntSlice;

/**
 * What a decider knows of a call.
 *
 * @param assumptions distinct internal literals, each of which takes a level
 * @param resumed whether the call before it had the same assumptions, and found no answer
 * @param hasTheories whether a model must satisfy more than the clauses
 * @param hasWishes whether a decider carries wishes of the user's
 */
public record Call(IntSlice assumptions, boolean resumed, boolean hasTheories, boolean hasWishes) {}
