package org.keelsat.heuristics.phase;

import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;

/** Improves phases by local search, within a share of the ticks that the search has spent. */
final class Walk {
  private static final int FLIPS_BETWEEN_POLLS = 1000;
  private static final long LEAST_TICKS = 500_000;

  private final SearchView search;
  private final double share;
  private final FreeClauses clauses;
  private final ProbSat walker;
  private long ticksAtLastWalk;
  private long flips;

  Walk(SearchView search, double share) {
    this.search = search;
    this.share = share;
    clauses = new FreeClauses(search);
    walker = new ProbSat(search, clauses);
  }

  long flips() {
    return flips;
  }

  /** Walks from these phases, and leaves in them the assignment that broke the fewest clauses. */
  void improve(PhaseRecord phases) {
    long budget = LEAST_TICKS + (long) (share * (double) (search.ticks() - ticksAtLastWalk));
    if (budget < 10L * search.variableCount() + clauses.literalCount() || !clauses.load()) {
      return;
    }
    ticksAtLastWalk = search.ticks();
    walker.start(phases);
    while (!walker.isSolved() && walker.ticks() < budget && !search.shouldStop()) {
      flips += walker.walk(FLIPS_BETWEEN_POLLS);
    }
    for (int variable = 0; variable < search.variableCount(); variable++) {
      phases.set(variable, Literals.isPositive(walker.bestLiteral(variable)));
    }
  }
}
