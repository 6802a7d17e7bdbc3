package org.keelsat.local;

import org.keelsat.local.exact.CoreGuided;
import org.keelsat.local.exact.SolutionImproving;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.local.problem.TurnTaker;
import org.keelsat.local.walk.ClauseWeighting;
import org.keelsat.local.walk.PxSat;
import org.keelsat.local.walk.Walker;

/**
 * The default algorithm. The core-guided search raises the lower bound, and in between a local and
 * a solution-improving search lower the upper one, which lets the first harden terms and stop
 * sooner. The rounds are counted in ticks, and grow.
 */
final class Combination {
  private static final long FIRST_ROUND = 1_000_000;
  private static final long LONGEST_ROUND = 1L << 40;

  /** With more literals the solver takes a while to load, so local search goes first. */
  private static final int LARGE = 200_000;

  /** An easy instance is over before a second solver would have been loaded. */
  private static final int ROUNDS_BEFORE_IMPROVING = 4;

  /** A search for upper bounds gets a whole round after a success, and else this part of one. */
  private static final int IDLE_DIVISOR = 4;

  private Combination() {}

  /** Ends only by throwing {@code Stopped}. */
  static void run(MaxSatJob job) {
    long round = FIRST_ROUND + 10L * job.problem().literalCount();
    Share local = null;
    if (job.problem().literalCount() > LARGE) {
      local = localSearch(job);
      local.takeTurn(round);
    }
    TurnTaker cores = new CoreGuided(job);
    Share improving = null;
    for (int rounds = 1; ; rounds++) {
      cores.takeTurn(round);
      local = local == null ? localSearch(job) : local;
      local.takeTurn(round);
      if (improving == null && rounds >= ROUNDS_BEFORE_IMPROVING && job.incumbent().exists()) {
        improving = new Share(job, new SolutionImproving(job));
      }
      if (improving != null) {
        improving.takeTurn(round);
      }
      round = Math.min(LONGEST_ROUND, round + round / 2);
    }
  }

  private static Share localSearch(MaxSatJob job) {
    return new Share(job, new Walker(job, new PxSat(job, new ClauseWeighting(job), 1)));
  }

  private static final class Share {
    private final Incumbent incumbent;
    private final TurnTaker search;
    private boolean improved;

    Share(MaxSatJob job, TurnTaker search) {
      incumbent = job.incumbent();
      this.search = search;
    }

    void takeTurn(long round) {
      long before = incumbent.cost();
      search.takeTurn(improved ? round : round / IDLE_DIVISOR);
      improved = incumbent.cost() < before;
    }
  }
}
