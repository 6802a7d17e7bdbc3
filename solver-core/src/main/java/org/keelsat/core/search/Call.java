package org.keelsat.core.search;

/**
 * What a decider knows of a call.
 *
 * @param assumptions how many levels they take
 * @param resumed whether the call before it had the same assumptions, and found no answer
 * @param hasTheories whether a model must satisfy more than the clauses
 * @param hasWishes whether a decider carries wishes of the user's
 */
public record Call(int assumptions, boolean resumed, boolean hasTheories, boolean hasWishes) {}
