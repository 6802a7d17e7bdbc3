package org.keelsat.local.problem;

/** What an algorithm is given. */
public record MaxSatJob(
    FlatInstance problem, MaxSatBudget budget, Incumbent incumbent, long seed) {}
