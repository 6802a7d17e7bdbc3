package org.keelsat.bench.loops.job;

/** One generated instance of a loop. It keeps nothing of a run, so it can be run again. */
public interface Job {
  /** Returns a number that no variable of the job exceeds. */
  int largestVariable();

  /** Gives the solver the formula from which the loop starts. */
  void load(Subject solver);

  /**
   * Runs the loop, and returns a result that is the same for every correct solver.
   *
   * @throws WrongAnswer if an answer contradicts what is known of the instance
   */
  long run(Subject solver);
}
