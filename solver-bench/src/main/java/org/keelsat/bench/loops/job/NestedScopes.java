package org.keelsat.bench.loops.job;

import java.util.Random;
import java.util.stream.IntStream;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;

/** Opens one scope inside another, adds a formula to each, solves, and closes them all. */
final class NestedScopes extends FormulaJob {
  private static final int WINDOW = 4;

  private final int[] literals;

  NestedScopes(int depth, Random random) {
    super(depth + WINDOW - 1);
    literals = IntStream.rangeClosed(1, variables).map(v -> Clauses.signed(v, random)).toArray();
  }

  @Override
  public long run(Subject solver) {
    Logic logic = Logic.of(solver.keelsat());
    int depth = variables - WINDOW + 1;
    for (int i = 0; i < depth; i++) {
      solver.push();
      logic.add(at(i).and(at(i + 1)).or(at(i + 2).xor(at(i + 3))));
    }
    solver.findModel();
    for (int i = 0; i < depth; i++) {
      WrongAnswer.unless(
          (solver.holds(literals[i]) && solver.holds(literals[i + 1]))
              || solver.holds(literals[i + 2]) != solver.holds(literals[i + 3]),
          "a model breaks a formula");
    }
    for (int i = 0; i < depth; i++) {
      solver.pop();
    }
    return depth;
  }

  private Formula at(int index) {
    return Formula.of(literals[index]);
  }
}
