package org.keelsat.lab.support;

import java.util.function.Function;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;

/**
 * Lets an instance source say how its runs add the clauses and solve. The benchmarks give hints and
 * read counters through it.
 */
public interface Procedures {
  /** Does what must stay off the clock, and returns what a run does with its empty solver. */
  Function<Solver, Result> prepare(String configuration, long seed, Limits limits);
}
