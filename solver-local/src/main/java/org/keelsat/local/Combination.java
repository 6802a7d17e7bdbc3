package org.keelsat.local;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.TurnTaker;

/**
 * The default algorithm. The core-guided search raises the lower bound, and in between a local and
 * a solution-improving search lower the upper one, which lets the first harden terms and stop
 * sooner. Branch and bound works on both. The rounds are counted in ticks, and grow.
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

  private static final int ROUNDS_BEFORE_BRANCHING = 3;

  /** With more literals, a relaxation takes much memory, and would hardly be solved. */
  private static final int LARGEST_RELAXED = 2_000_000;

  private static final TurnTaker NOTHING = ticks -> {};

  /** The cores are stalled if so many rounds like the last would not close the gap. */
  private static final BigInteger HOPEFUL_ROUNDS = BigInteger.valueOf(8);

  /** A search for upper bounds gets a whole round after a success, and else at most this part. */
  private static final int IDLE_DIVISOR = 4;

  /** Local search proves nothing, so its part goes on halving down to this. */
  private static final int LARGEST_DIVISOR = 32;

  private Combination() {}

  /** Ends only by throwing {@code Stopped}. */
  static void run(Ground ground, Incumbent incumbent, Pace pace, boolean isLoaded) {
    long round = pace.ticks + pace.ticksPerLiteral * ground.size();
    Share local = new Share(incumbent, () -> ground.localSearch().orElse(NOTHING));
    Share improving = new Share(incumbent, ground::solutionImproving);
    if (!isLoaded && ground.size() > LARGE) {
      local.takeTurn(round, IDLE_DIVISOR);
    }
    TurnTaker cores = ground.coreGuided();
    TurnTaker tree = NOTHING;
    boolean stalled = false;
    for (int rounds = 1; ; rounds++) {
      int level = incumbent.openLevel();
      BigInteger bound = incumbent.bound();
      cores.takeTurn(stalled ? round / 2 : round);
      stalled = isStalled(incumbent, level, bound);
      local.takeTurn(round, Math.min(LARGEST_DIVISOR, IDLE_DIVISOR << Math.min(local.idle / 2, 8)));
      if (rounds == ROUNDS_BEFORE_BRANCHING && ground.size() <= LARGEST_RELAXED) {
        tree = ground.branchAndBound().orElse(NOTHING);
      }
      tree.takeTurn(round);
      if (rounds >= ROUNDS_BEFORE_IMPROVING && incumbent.exists()) {
        improving.takeTurn(round, stalled ? 1 : IDLE_DIVISOR);
      }
      round = longer(round);
    }
  }

  private static boolean isStalled(Incumbent incumbent, int earlierLevel, BigInteger earlierBound) {
    if (!incumbent.exists() || incumbent.openLevel() > earlierLevel) {
      return false;
    }
    BigInteger gain = incumbent.bound().subtract(earlierBound);
    BigInteger gap = incumbent.cost(earlierLevel).subtract(incumbent.bound());
    return gain.multiply(HOPEFUL_ROUNDS).compareTo(gap) < 0;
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

  private static final class Share {
    private final Incumbent incumbent;
    private final Supplier<TurnTaker> setUp;
    private @Nullable TurnTaker search;

    /** Its turns since the last one that found a better solution. */
    int idle = 1;

    Share(Incumbent incumbent, Supplier<TurnTaker> setUp) {
      this.incumbent = incumbent;
      this.setUp = setUp;
    }

    void takeTurn(long round, int divisorIfIdle) {
      if (search == null) {
        search = setUp.get();
      }
      long before = incumbent.version();
      search.takeTurn(idle == 0 ? round : round / divisorIfIdle);
      idle = incumbent.version() > before ? 0 : idle + 1;
    }
  }
}
