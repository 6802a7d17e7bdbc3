package org.keelsat.heuristics.branching;

import java.util.Map;
import org.keelsat.heuristics.support.Tallies;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.ForwardingStrategy;
import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;

/** Now and then picks a random variable in place of another heuristic's, as MiniSat can. */
final class RandomDecisions extends ForwardingStrategy<BranchingHeuristic>
    implements BranchingHeuristic {
  /** With few variables free, a draw may find none, and the other heuristic then picks. */
  private static final int DRAWS = 16;

  private final SearchView search;
  private final double frequency;
  private int drawn = -1;
  private long decided;

  RandomDecisions(SearchView search, BranchingHeuristic inner, double frequency) {
    super(inner);
    this.search = search;
    this.frequency = frequency;
  }

  @Override
  public int pickVariable() {
    drawn = -1;
    for (int left = search.randomDouble() < frequency ? DRAWS : 0; left > 0; left--) {
      int variable = search.randomInt(search.variableCount());
      search.charge(1);
      if (search.isFree(variable)) {
        drawn = variable;
        return variable;
      }
    }
    return Picks.checked(inner(), search);
  }

  /** No variable would have been decided before a random one. */
  @Override
  public boolean outranks(int variable, int other) {
    return other != drawn && inner().outranks(variable, other);
  }

  @Override
  public void onDecision(int literal) {
    super.onDecision(literal);
    decided += Literals.variable(literal) == drawn ? 1 : 0;
  }

  @Override
  public Map<String, Long> counters() {
    return Tallies.sum(super.counters(), Map.of("random-decisions", decided));
  }
}
