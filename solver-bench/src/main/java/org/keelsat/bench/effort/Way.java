package org.keelsat.bench.effort;

import java.util.function.Function;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;

/** A way to solve the formula at hand: one column of the report. */
interface Way {
  /** Does what must stay off the clock, and returns what adds the clauses and solves. */
  Function<Solver, Result> prepare(Cnf shuffled, long seed, Limits limits);
}
