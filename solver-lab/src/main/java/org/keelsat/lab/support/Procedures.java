package org.keelsat.lab.support;

import java.util.function.Function;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;

/**
 * Lets an instance source say how its runs add the clauses and solve. The benchmarks give hints
 * through it.
 */
public interface Procedures {
  /** Does what must stay off the clock, and returns what a run does with its empty solver. */
  Function<Solver, Result> prepare(String configuration, Cnf shuffled, long seed, Limits limits);
}
