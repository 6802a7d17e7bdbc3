package org.keelsat.lab.cube;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.keelsat.Cnf;
import org.keelsat.SolverConfig;

/**
 * Neighbouring cubes for one incremental solver: all that another thread or machine needs besides
 * the formula. It is serializable for sending between JVMs that run the same release.
 */
public final class Batch implements Serializable {
  private static final long serialVersionUID = 1;

  /** After this many budgets a batch hands its other cubes back, and its work is checkpointed. */
  private static final int BUDGETS = 4;

  private final SolverConfig config;
  private final Cube[] cubes;

  Batch(SolverConfig config, List<Cube> cubes) {
    this.config = config;
    this.cubes = cubes.toArray(Cube[]::new);
  }

  /**
   * Solves or splits the cubes on this thread.
   *
   * @throws InterruptedException if the thread is interrupted
   */
  public Outcome run(Cnf formula) throws InterruptedException {
    List<Step> steps = new ArrayList<>();
    try (Worker worker = new Worker(formula, config)) {
      long ticks = 0;
      for (Cube cube : cubes) {
        Step step = worker.take(cube);
        steps.add(step);
        ticks += step.ticks();
        if (step.finding() instanceof Step.Satisfied || ticks / BUDGETS >= cube.budget()) {
          break;
        }
      }
    }
    return new Outcome(steps);
  }

  List<Cube> cubes() {
    return List.of(cubes);
  }

  /** What a batch found. Only {@link CubeAndConquer} reads it. */
  public static final class Outcome implements Serializable {
    private static final long serialVersionUID = 1;

    private final Step[] steps;

    Outcome(List<Step> steps) {
      this.steps = steps.toArray(Step[]::new);
    }

    /** Returns one step for each of the batch's first cubes. */
    List<Step> steps() {
      return List.of(steps);
    }
  }
}
