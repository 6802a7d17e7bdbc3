package org.keelsat.bench.loops.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Hints the whole of the last model, and solves under new assumptions. */
final class Rehinting extends FormulaJob {
  private static final int VARIABLES = 500;

  private final List<int[]> queries = new ArrayList<>();

  Rehinting(int rounds, Random random) {
    super(VARIABLES);
    formula.addAll(Clauses.planted(2 * VARIABLES, VARIABLES, random));
    for (int round = 0; round < rounds; round++) {
      queries.add(Clauses.random(3, VARIABLES, random));
    }
  }

  @Override
  public long run(Subject solver) {
    Digest answers = new Digest();
    for (int[] assumptions : queries) {
      boolean satisfiable = solver.solve(assumptions);
      answers.add(satisfiable);
      for (int variable = 1; satisfiable && variable <= VARIABLES; variable++) {
        solver.keelsat().hint(solver.holds(variable) ? variable : -variable);
      }
    }
    return answers.value();
  }
}
