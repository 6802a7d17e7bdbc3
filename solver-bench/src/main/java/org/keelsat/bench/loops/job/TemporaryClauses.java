package org.keelsat.bench.loops.job;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Asks whether one formula has a model together with each of many groups of clauses. */
abstract class TemporaryClauses extends FormulaJob {
  private static final int VARIABLES = 200;
  private static final int CLAUSES = 400;

  /** A group is about a few variables, so that some groups contradict themselves. */
  private static final int GROUP_VARIABLES = 6;

  private static final int GROUP_CLAUSES = 12;

  private final List<List<int[]>> groups = new ArrayList<>();

  private TemporaryClauses(int rounds, Random random) {
    super(VARIABLES);
    formula.addAll(Clauses.planted(CLAUSES, VARIABLES, random));
    for (int round = 0; round < rounds; round++) {
      int[] subject = Clauses.random(GROUP_VARIABLES, VARIABLES, random);
      List<int[]> group = new ArrayList<>();
      for (int i = 0; i < GROUP_CLAUSES; i++) {
        int[] clause = Arrays.copyOf(IntArrays.shuffle(subject, random), 2);
        Arrays.setAll(clause, k -> Clauses.signed(clause[k], random));
        group.add(clause);
      }
      groups.add(group);
    }
  }

  /** Guards each group by a new literal, assumes that, and then retires it by a unit. */
  static Job activated(int rounds, Random random) {
    return new TemporaryClauses(rounds, random) {
      @Override
      boolean solveWith(List<int[]> group, int round, Subject solver) {
        int guard = VARIABLES + 1 + round;
        solver.declare(guard);
        group.forEach(clause -> solver.add(Clauses.with(clause, -guard)));
        boolean satisfiable = solver.solve(guard);
        solver.add(-guard);
        return satisfiable;
      }
    };
  }

  static Job scoped(int rounds, Random random) {
    return new TemporaryClauses(rounds, random) {
      @Override
      boolean solveWith(List<int[]> group, int round, Subject solver) {
        solver.push();
        group.forEach(solver::add);
        boolean satisfiable = solver.solve();
        solver.pop();
        return satisfiable;
      }
    };
  }

  abstract boolean solveWith(List<int[]> group, int round, Subject solver);

  @Override
  public int largestVariable() {
    return VARIABLES + groups.size();
  }

  @Override
  public long run(Subject solver) {
    Digest answers = new Digest();
    for (int round = 0; round < groups.size(); round++) {
      answers.add(solveWith(groups.get(round), round, solver));
    }
    return answers.value();
  }
}
