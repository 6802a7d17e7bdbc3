package org.keelsat.local.problem;

/** What an algorithm is given. */
public record Job(Problem problem, Budget budget, Incumbent incumbent, long seed) {}
