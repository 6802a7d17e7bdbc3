package org.keelsat.core.search;

import org.keelsat.spi.IntSlice;

/**
 * What a decider knows of a call.
 *
 * @param assumptions distinct internal literals, each of which takes a level
 * @param levels those levels, and one more if the call has a clause of its own
 * @param resumed whether the call before it asked the same, and found no answer
 * @param hasTheories whether a model must satisfy more than the clauses
 * @param hasWishes whether a decider carries wishes of the user's
 * @param steered whether the first decider's order of decisions must stand
 */
public record Call(
    IntSlice assumptions,
    int levels,
    boolean resumed,
    boolean hasTheories,
    boolean hasWishes,
    boolean steered) {}
