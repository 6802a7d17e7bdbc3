package org.keelsat.bench.loops.job;

import java.util.Random;
import org.keelsat.local.MaxSatResult;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;

/** Proves a MaxSAT optimum of wishes that exclude each other in pairs. */
final class DisjointCores implements Job {
  private final Wcnf problem;
  private final int cores;

  DisjointCores(int cores, Random random) {
    this.cores = cores;
    int[] wishes = Clauses.shuffled(2 * cores, random);
    Wcnf.Builder builder = Wcnf.builder();
    for (int i = 0; i < wishes.length; i += 2) {
      builder.addHard(-wishes[i], -wishes[i + 1]).addSoft(1, wishes[i]).addSoft(1, wishes[i + 1]);
    }
    problem = builder.build();
  }

  @Override
  public int largestVariable() {
    return problem.variableCount();
  }

  /** A MaxSAT solver takes its problem whole, and makes its own SAT solver. */
  @Override
  public void load(Subject solver) {}

  @Override
  public long run(Subject solver) {
    MaxSatResult result = MaxSatSolver.create().solve(problem);
    solver.endRound();
    WrongAnswer.unless(
        result.isOptimal() && problem.cost(result.model()).orElse(-1) == cores,
        "the optimum is not one wish of each pair");
    return result.cost();
  }
}
