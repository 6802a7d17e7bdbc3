package org.keelsat.heuristics.phase;

import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;

/** Improves phases by local search, within a share of the ticks that the search has spent. */
final class PhaseWalk {
  private static final int FLIPS_BETWEEN_POLLS = 1000;
  private static final long LEAST_TICKS = 500_000;

  /** A walk with fewer ticks than this for each variable is not worth setting up. */
  private static final int TICKS_PER_VARIABLE = 20;

  /** A copy with more literals is not kept for the next walk. */
  private static final int MAX_KEPT_LITERALS = 1 << 21;

  private static final double LEAST_BOOST = 25;
  private static final double BOOST_PER_VARIABLE = 0.1;
  private static final double MAX_BOOST = 100;
  private static final double PATIENCE = 4;

  private final SearchView search;
  private final double share;
  private FreeClauses clauses;
  private PhaseProbSat walker;
  private int literalCount;
  private boolean uniform;
  private long ticksAtLastWalk;
  private long flips;

  /** The fewest clauses that any walk has left false, and the walks since one did better. */
  private int fewestBroken = Integer.MAX_VALUE;

  private int staleWalks;

  PhaseWalk(SearchView search, double share) {
    this.search = search;
    this.share = share;
    clauses = new FreeClauses(search);
    walker = new PhaseProbSat(search, clauses);
  }

  long flips() {
    return flips;
  }

  /** Tells whether the clauses looked random at the last walk, which is where walking excels. */
  boolean isPromising() {
    return uniform;
  }

  /** Walks from these phases, and leaves in them the assignment that broke the fewest clauses. */
  void improve(PhaseRecord phases) {
    long searched = search.ticks() - ticksAtLastWalk;
    if (budget(searched) < (long) TICKS_PER_VARIABLE * search.variableCount() + literalCount
        || !clauses.load()) {
      return;
    }
    ticksAtLastWalk = search.ticks();
    literalCount = clauses.literalCount();
    uniform = clauses.isUniform();
    search.charge(literalCount / 2);
    long budget = budget(searched);
    if (!WarmStart.mend(phases, clauses, search) || !walker.start(phases)) {
      return;
    }
    while (!walker.isSolved() && walker.ticks() < budget && !search.shouldStop()) {
      long before = walker.ticks();
      flips += walker.walk(FLIPS_BETWEEN_POLLS);
      search.charge((int) Math.min(Integer.MAX_VALUE, walker.ticks() - before));
    }
    staleWalks = walker.leastBroken() < fewestBroken ? 0 : staleWalks + 1;
    fewestBroken = Math.min(fewestBroken, walker.leastBroken());
    for (int variable = 0; variable < search.variableCount(); variable++) {
      phases.set(variable, Literals.isPositive(walker.bestLiteral(variable)));
    }
    if (literalCount > MAX_KEPT_LITERALS) {
      clauses = new FreeClauses(search);
      walker = new PhaseProbSat(search, clauses);
    }
  }

  /**
   * The larger a random formula, the less hope there is for any other way to a model. That hope in
   * walking fades while it gets no closer.
   */
  private long budget(long searched) {
    double boost =
        Math.min(MAX_BOOST, Math.max(LEAST_BOOST, BOOST_PER_VARIABLE * search.variableCount()));
    double faded = Math.max(1, boost * PATIENCE / (PATIENCE + staleWalks));
    return LEAST_TICKS + (long) (share * (isPromising() ? faded : 1) * (double) searched);
  }
}
