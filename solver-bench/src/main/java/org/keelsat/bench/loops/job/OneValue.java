package org.keelsat.bench.loops.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Asks about a small feature model beside a large circuit, and reads one value of each model. */
final class OneValue extends FormulaJob {
  private static final int FEATURES = 50;
  private static final int INPUTS = 100;

  private final List<int[]> queries = new ArrayList<>();

  OneValue(int gates, Random random) {
    super(FEATURES + INPUTS + gates);
    formula.addAll(FeatureModel.clauses(FEATURES, random));
    for (int gate = FEATURES + INPUTS + 1; gate <= variables; gate++) {
      int[] in = Clauses.random(2, gate - 1 - FEATURES, random);
      Arrays.setAll(in, i -> in[i] + Integer.signum(in[i]) * FEATURES);
      formula.addAll(Clauses.and(gate, in[0], in[1]));
      queries.add(Clauses.random(2, FEATURES, random));
    }
  }

  @Override
  public long run(Subject solver) {
    Digest answers = new Digest();
    for (int[] query : queries) {
      boolean satisfiable = solver.solve(query);
      answers.add(satisfiable);
      if (satisfiable) {
        WrongAnswer.unless(solver.holds(query[0]), "a model breaks an assumption");
      }
    }
    return answers.value();
  }
}
