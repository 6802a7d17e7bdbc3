package org.keelsat.bench.loops.job;

import java.util.ArrayList;
import java.util.List;

/** A job that starts from clauses over the variables 1 to some number. */
abstract class FormulaJob implements Job {
  final int variables;
  final List<int[]> formula = new ArrayList<>();

  FormulaJob(int variables) {
    this.variables = variables;
  }

  @Override
  public int largestVariable() {
    return variables;
  }

  @Override
  public void load(Subject solver) {
    solver.load(variables, formula);
  }
}
