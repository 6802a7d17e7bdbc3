package org.keelsat.bench.loops.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Bounded model checking: adds a step of a random machine, and asks about the newest state. */
final class Unrolling implements Job {
  private static final int LATCHES = 16;
  private static final int INPUTS = 16;
  private static final int GATES = 48;
  private static final int STEP = INPUTS + GATES;

  /** Over the old state, the inputs and the gates, in this order. The last gates are the state. */
  private final List<int[]> transition = new ArrayList<>();

  private final List<int[]> queries = new ArrayList<>();

  Unrolling(int steps, Random random) {
    for (int gate = LATCHES + INPUTS + 1; gate <= LATCHES + STEP; gate++) {
      int[] in = Clauses.random(2, gate - 1, random);
      transition.addAll(
          random.nextInt(4) == 0
              ? Clauses.xor(gate, in[0], in[1])
              : Clauses.and(gate, in[0], in[1]));
    }
    for (int step = 0; step < steps; step++) {
      queries.add(Clauses.random(3, LATCHES, random));
    }
  }

  @Override
  public int largestVariable() {
    return LATCHES + queries.size() * STEP;
  }

  /** The first steps come at once, so that a solver has something to simplify. */
  private int loadedSteps() {
    return queries.size() / 10;
  }

  @Override
  public void load(Subject solver) {
    solver.declare(LATCHES);
    for (int latch = 1; latch <= LATCHES; latch++) {
      solver.add(-latch);
    }
    for (int step = 0; step < loadedSteps(); step++) {
      addStep(step, solver);
    }
  }

  @Override
  public long run(Subject solver) {
    Digest answers = new Digest();
    for (int step = loadedSteps(); step < queries.size(); step++) {
      addStep(step, solver);
      answers.add(solver.solve(shifted(queries.get(step), step + 1)));
    }
    return answers.value();
  }

  private void addStep(int step, Subject solver) {
    solver.declare(LATCHES + (step + 1) * STEP);
    transition.forEach(clause -> solver.add(shifted(clause, step)));
  }

  private static int[] shifted(int[] literals, int steps) {
    int[] shifted = new int[literals.length];
    Arrays.setAll(shifted, i -> literals[i] + Integer.signum(literals[i]) * steps * STEP);
    return shifted;
  }
}
