package org.keelsat.local.exact;

import java.util.ArrayList;
import java.util.List;
import org.keelsat.Result;
import org.keelsat.SolverConfig;
import org.keelsat.local.exact.Term.Excess;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.local.problem.TurnTaker;

/**
 * OLL (Andres, Kaufmann, Matheis and Schaub, 2012; Morgado, Dodaro and Marques-Silva, 2014). It
 * assumes that the terms hold. Each core moves its least weight into the objective's constant,
 * which is the lower bound, and leaves terms that charge for a second, third, ... false member.
 *
 * <p>Heavy terms are assumed first (stratification), and the new terms wait until the old ones have
 * a model, so that the cores in between are small (Berg and Järvisalo, 2017). Where easy cores
 * abound, a {@link CoreSweep} finds them.
 */
public final class CoreGuided implements TurnTaker {
  private static final int EXHAUSTION_CONFLICTS = 500;
  private static final long LEAST_MINIMISING_TICKS = 200_000;
  private static final int MINIMISING_PER_SEARCH_TICK = 2;

  /** After this, the search asks for any solution before it goes on with the cores. */
  private static final long TICKS_WITHOUT_SOLUTION = 1_000_000;

  /** The terms of a sweep's cores are too many to exhaust, at one call of the solver each. */
  private record Waiting(Excess excess, boolean exhaust) {}

  private final MaxSatBudget budget;
  private final Incumbent incumbent;
  private final Oracle oracle;
  private final CostFunction objective;
  private final CoreMinimizer minimizer;
  private final CoreSweep sweep;

  /** The terms that wait for the next model. */
  private final List<Waiting> waiting = new ArrayList<>();

  /** Only terms of at least this weight are assumed. */
  private long threshold = Long.MAX_VALUE;

  private long ticksOnThisCall;
  private final long solutionDueAt;

  /** Loads the problem into a solver of its own. */
  public CoreGuided(MaxSatJob job) {
    budget = job.budget();
    incumbent = job.incumbent();
    oracle = new Oracle(job, SolverConfig.builder());
    objective = new CostFunction(job.problem(), oracle);
    minimizer = new CoreMinimizer(oracle, objective, budget);
    sweep = new CoreSweep(oracle, objective, budget);
    if (job.problem().hardCount > 0 && !objective.terms.isEmpty()) {
      new Rivals(job, objective, oracle).merge();
    }
    incumbent.raiseLowerBound(objective.constant);
    lowerThreshold();
    solutionDueAt = budget.ticks() + TICKS_WITHOUT_SOLUTION;
  }

  @Override
  public void takeTurn(long ticks) {
    long start = budget.ticks();
    for (long left = ticks; left > 0; left = ticks - (budget.ticks() - start)) {
      if (incumbent.exists()) {
        step(left);
      } else if (budget.ticks() < solutionDueAt) {
        step(Math.min(left, solutionDueAt - budget.ticks()));
      } else {
        oracle.offer(oracle.solve(left, Long.MAX_VALUE));
      }
    }
  }

  private void step(long ticks) {
    long before = budget.ticks();
    harden();
    List<Term> stratum = stratum();
    if (sweep.isDue()) {
      sweep.run(stratum, threshold, ticks, core -> relax(core, /* exhaust= */ false));
      return;
    }
    Result result = oracle.solve(ticks, Long.MAX_VALUE, CostFunction.literalsOf(stratum));
    ticksOnThisCall += budget.ticks() - before;
    if (result.isSatisfiable()) {
      oracle.offer(result);
      widen();
      ticksOnThisCall = 0;
    } else if (result.isUnsatisfiable()) {
      List<Term> found = objective.termsOf(Oracle.core(result));
      sweep.noteCore(stratum.size(), found.size(), ticksOnThisCall);
      relax(minimized(found), /* exhaust= */ true);
      ticksOnThisCall = 0;
    }
  }

  /** Requires each term that a better solution cannot afford to miss, and drops spent ones. */
  private void harden() {
    List<Term> terms = objective.terms;
    int kept = 0;
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (term.weight > 0 && incumbent.isImprovedBy(objective.constant + term.weight)) {
        terms.set(kept++, term);
      } else if (term.weight > 0) {
        oracle.add(term.literal);
        budget.count("hardened terms", 1);
      }
    }
    budget.charge(terms.size(), 0);
    terms.subList(kept, terms.size()).clear();
  }

  private List<Term> stratum() {
    List<Term> stratum = new ArrayList<>();
    for (Term term : objective.terms) {
      if (term.weight >= threshold) {
        stratum.add(term);
      }
    }
    return stratum;
  }

  private List<Term> minimized(List<Term> found) {
    // The core as it was found may already close the gap.
    incumbent.raiseLowerBound(objective.constant + CostFunction.leastWeight(found));
    long effort = LEAST_MINIMISING_TICKS + MINIMISING_PER_SEARCH_TICK * ticksOnThisCall;
    return minimizer.minimize(found, effort);
  }

  private void relax(List<Term> core, boolean exhaust) {
    long least = CostFunction.leastWeight(core);
    assert least > 0 : "a core has a term that is spent";
    for (Term term : core) {
      term.weight -= least;
      if (term.excess != null) {
        addWaiting(term.excess.sum(), term.excess.count() + 1, term.excess.weight(), exhaust);
        term.excess = null;
      }
    }
    if (core.size() == 1) {
      oracle.add(-core.get(0).literal);
    }
    addWaiting(new Totalizer(core), 2, least, exhaust);
    pay(least);
  }

  private void addWaiting(Totalizer sum, int count, long weight, boolean exhaust) {
    if (count <= sum.size) {
      waiting.add(new Waiting(new Excess(sum, count, weight), exhaust));
    }
  }

  private void pay(long weight) {
    budget.count("cores", 1);
    objective.constant += weight;
    incumbent.raiseLowerBound(objective.constant);
  }

  /** After a model, assumes more: the waiting terms, or else the next stratum. */
  private void widen() {
    if (!waiting.isEmpty()) {
      for (Waiting next : waiting) {
        admit(next.excess, next.exhaust);
      }
      waiting.clear();
    } else if (!lowerThreshold()) {
      throw new IllegalStateException("a bug in KeelSAT: a model of all terms is not optimal");
    }
  }

  /** Tells whether any term was below the threshold. */
  private boolean lowerThreshold() {
    long heaviest = 0;
    for (Term term : objective.terms) {
      heaviest = term.weight < threshold ? Math.max(heaviest, term.weight) : heaviest;
    }
    threshold = heaviest - heaviest / 2;
    budget.count("strata", 1);
    return heaviest > 0;
  }

  /** Adds a term, after paying for each count that a short search shows to be unavoidable. */
  private void admit(Excess excess, boolean exhaust) {
    for (int count = excess.count(); count <= excess.sum().size; count++) {
      int reached = excess.sum().atLeast(count, oracle);
      if (!exhaust
          || !oracle.solve(Long.MAX_VALUE, EXHAUSTION_CONFLICTS, -reached).isUnsatisfiable()) {
        Term term = objective.add(-reached, excess.weight());
        term.excess = new Excess(excess.sum(), count, excess.weight());
        return;
      }
      oracle.add(reached);
      pay(excess.weight());
    }
  }
}
