package org.keelsat.bench.loops.job;

import java.util.List;
import java.util.Random;

/** Adds a clause to a large easy formula and solves again, while one hint stays true. */
final class LiveHint extends FormulaJob {
  private final List<int[]> additions;

  LiveHint(int size, Random random) {
    super(size + 2);
    List<int[]> clauses = Clauses.planted(2 * size + size / 10, size, random);
    formula.addAll(clauses.subList(0, 2 * size));
    formula.add(new int[] {variables - 1, variables});
    additions = clauses.subList(2 * size, clauses.size());
  }

  @Override
  public long run(Subject solver) {
    solver.keelsat().hint(variables);
    for (int[] clause : additions) {
      solver.add(clause);
      solver.findModel();
    }
    return additions.size();
  }
}
