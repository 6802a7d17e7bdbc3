package org.keelsat.bench.loops.job;

import java.util.Random;

/** Refutes one long clause, whose literals each fail after a conflict of their own. */
final class WideClause extends FormulaJob {
  WideClause(int width, Random random) {
    super(2 * width + 1);
    int[] wide = Clauses.shuffled(width, random);
    formula.add(wide);
    for (int literal = 1; literal <= width; literal++) {
      formula.add(new int[] {-literal, width + literal, variables});
      formula.add(new int[] {-literal, -(width + literal), variables});
    }
  }

  @Override
  public long run(Subject solver) {
    WrongAnswer.unless(!solver.solve(-variables), "a model, though there is none");
    return formula.size();
  }
}
