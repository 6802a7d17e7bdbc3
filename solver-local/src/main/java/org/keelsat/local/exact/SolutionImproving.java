package org.keelsat.local.exact;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.Result;
import org.keelsat.SolverConfig;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.local.problem.TurnTaker;

/**
 * Asks the solver for ever cheaper solutions, deciding as the best one does. First it tries that
 * solution's neighbours, each with one more term assumed, after Polosat (Nadel, 2020). When none is
 * better it asks for any cheaper solution, and a refutation of that proves the optimum.
 */
public final class SolutionImproving implements TurnTaker {
  private static final int CONFLICTS_PER_NEIGHBOUR = 100;

  private final FlatInstance problem;
  private final MaxSatBudget budget;
  private final Incumbent incumbent;
  private final Guide guide;
  private final Oracle oracle;
  private final CostFunction objective;
  private final List<Term> heaviestFirst;
  private @Nullable CostLimit limit;

  /** The cost of the solution that the guide follows; -1 before there is one. */
  private long guideCost = -1;

  /** Asks for less than that cost; 0 until it is needed, and if the encoding is too large. */
  private int cheaper;

  private int nextTerm;
  private int termsSinceImprovement;

  /** Loads the problem into a solver of its own. */
  public SolutionImproving(MaxSatJob job) {
    problem = job.problem();
    budget = job.budget();
    incumbent = job.incumbent();
    guide = new Guide(problem.variableCount + problem.clauseCount - problem.hardCount);
    oracle = new Oracle(job, SolverConfig.builder().phase(guide));
    objective = new CostFunction(problem, oracle);
    heaviestFirst = new ArrayList<>(objective.terms);
    heaviestFirst.sort(Term.HEAVIEST_FIRST);
    incumbent.raiseLowerBound(objective.constant);
  }

  @Override
  public void takeTurn(long ticks) {
    long start = budget.ticks();
    for (long left = ticks; left > 0; left = ticks - (budget.ticks() - start)) {
      if (!incumbent.exists()) {
        oracle.offer(oracle.solve(left, Long.MAX_VALUE));
      } else if (guideCost != incumbent.cost()) {
        follow();
      } else if (termsSinceImprovement < heaviestFirst.size()) {
        tryNeighbour();
      } else if (!tryAnyCheaper(left)) {
        return;
      }
    }
  }

  private void follow() {
    byte[] values = incumbent.values();
    for (int variable = 0; variable < values.length; variable++) {
      guide.prefer(values[variable] != 0 ? variable + 1 : -variable - 1);
    }
    for (Term term : heaviestFirst) {
      guide.prefer(holds(term) ? term.literal : -term.literal);
    }
    budget.charge((long) values.length + heaviestFirst.size(), 0);
    guideCost = incumbent.cost();
    cheaper = 0;
    termsSinceImprovement = 0;
  }

  private boolean holds(Term term) {
    return term.clause >= 0
        ? problem.holds(term.clause, incumbent.values())
        : FlatInstance.isTrue(Oracle.ofProblem(term.literal), incumbent.values());
  }

  private void tryNeighbour() {
    Term term = heaviestFirst.get(nextTerm);
    nextTerm = (nextTerm + 1) % heaviestFirst.size();
    termsSinceImprovement++;
    if (!holds(term)) {
      budget.count("neighbours", 1);
      oracle.offer(oracle.solve(Long.MAX_VALUE, CONFLICTS_PER_NEIGHBOUR, term.literal));
    }
  }

  /** Tells whether the question could be put. */
  private boolean tryAnyCheaper(long ticks) {
    if (limit == null) {
      limit = new CostLimit(objective.terms, oracle);
    }
    if (cheaper == 0) {
      cheaper = limit.atMost(guideCost - objective.constant - 1);
    }
    if (cheaper == 0) {
      return false;
    }
    Result result = oracle.solve(ticks, Long.MAX_VALUE, cheaper);
    if (result.isUnsatisfiable()) {
      throw incumbent.exhausted();
    }
    oracle.offer(result);
    return true;
  }
}
