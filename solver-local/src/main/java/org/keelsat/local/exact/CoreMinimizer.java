package org.keelsat.local.exact;

import java.util.ArrayList;
import java.util.List;
import org.keelsat.Result;
import org.keelsat.local.problem.MaxSatBudget;

/** Shrinks a core by leaving out one term at a time, within a budget. */
final class CoreMinimizer {
  private static final int CONFLICTS_PER_CALL = 500;

  private final Oracle oracle;
  private final CostFunction objective;
  private final MaxSatBudget budget;

  CoreMinimizer(Oracle oracle, CostFunction objective) {
    this.oracle = oracle;
    this.objective = objective;
    budget = oracle.budget;
  }

  /** Tries the light terms first, since a core is worth its least weight. */
  List<Term> minimize(List<Term> core, long ticks) {
    long end = budget.ticks() + ticks;
    List<Term> kept = new ArrayList<>(core);
    kept.sort(Term.HEAVIEST_FIRST);
    // The terms from this index on have been tried.
    int untried = kept.size();
    while (untried > 0 && kept.size() > 1 && budget.ticks() < end) {
      Term candidate = kept.remove(--untried);
      Result result =
          oracle.solve(end - budget.ticks(), CONFLICTS_PER_CALL, CostFunction.literalsOf(kept));
      if (result.isUnsatisfiable()) {
        List<Term> smaller = objective.termsOf(oracle.core(result));
        untried = countCommon(kept.subList(0, untried), smaller);
        kept = smaller;
      } else {
        kept.add(untried, candidate);
      }
    }
    budget.count("terms minimised away", (long) core.size() - kept.size());
    return kept;
  }

  /** Failed assumptions keep their order, so those of a prefix come first. */
  private static int countCommon(List<Term> prefix, List<Term> smaller) {
    int common = 0;
    for (Term term : prefix) {
      if (common < smaller.size() && smaller.get(common).literal == term.literal) {
        common++;
      }
    }
    return common;
  }
}
