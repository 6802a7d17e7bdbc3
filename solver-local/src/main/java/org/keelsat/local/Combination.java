package org.keelsat.local;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
  /** The first round has some ticks, and some more for each literal. Tests shorten it. */
  record Pace(long ticks, long ticksPerLiteral) {
    static final Pace USUAL = new Pace(1_000_000, 10);
  }

  private static final long LONGEST_ROUND = 1L << 40;

  /** With more literals a solver takes a while to load, so local search goes first. */
  private static final int LARGE = 200_000;

  /** An easy instance is over before a second solver would have been loaded. */
  private static final int ROUNDS_BEFORE_IMPROVING = 4;

  /** A search for upper bounds gets a whole round after a success, and else this part of one. */
  private static final int IDLE_DIVISOR = 4;

  private Combination() {}

  /** Ends only by throwing {@code Stopped}. */
  static void run(Ground ground, Incumbent incumbent, Pace pace, boolean isLoaded) {
    long round = pace.ticks + pace.ticksPerLiteral * ground.size();
    Share local = new Share(incumbent, () -> localSearch(ground));
    Share improving = new Share(incumbent, ground::solutionImproving);
    if (!isLoaded && ground.size() > LARGE) {
      local.takeTurn(round);
    }
    TurnTaker cores = ground.coreGuided();
    for (int rounds = 1; ; rounds++) {
      cores.takeTurn(round);
      local.takeTurn(round);
      if (rounds >= ROUNDS_BEFORE_IMPROVING && incumbent.exists()) {
        improving.takeTurn(round);
      }
      round = longer(round);
    }
  }

  /** Lets one search take turns with itself, until it throws {@code Stopped}. */
  static void runAlone(TurnTaker search) {
    for (long round = Pace.USUAL.ticks; ; round = longer(round)) {
      search.takeTurn(round);
    }
  }

  private static long longer(long round) {
    return Math.min(LONGEST_ROUND, round + round / 2);
  }

  private static TurnTaker localSearch(Ground ground) {
    MaxSatJob job = ground.localJob().orElse(null);
    return job == null ? ticks -> {} : new Walker(job, new PxSat(job, new ClauseWeighting(job), 1));
  }

  private static final class Share {
    private final Incumbent incumbent;
    private final Supplier<TurnTaker> setUp;
    private @Nullable TurnTaker search;
    private boolean improved;

    Share(Incumbent incumbent, Supplier<TurnTaker> setUp) {
      this.incumbent = incumbent;
      this.setUp = setUp;
    }

    void takeTurn(long round) {
      if (search == null) {
        search = setUp.get();
      }
      long before = incumbent.version();
      search.takeTurn(improved ? round : round / IDLE_DIVISOR);
      improved = incumbent.version() > before;
    }
  }
}
