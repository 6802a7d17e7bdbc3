package org.keelsat.local.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.keelsat.Result;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * Finds the cores of one level by assuming that its terms hold, the heavy ones first (Ansótegui,
 * Bonet, Gabàs and Levy, 2012). Where easy cores abound, a {@link CoreSweep} finds them.
 */
final class Strata {
  private static final long LEAST_MINIMISING_TICKS = 200_000;
  private static final int MINIMISING_PER_SEARCH_TICK = 2;

  final Reformulation reformulation;

  private final CostFunction cost;
  private final Oracle oracle;
  private final MaxSatBudget budget;
  private final CoreMinimizer minimizer;
  private final CoreSweep sweep;

  /** Only terms of at least this weight are assumed. */
  private BigInteger threshold = BigInteger.ZERO;

  private long ticksOnThisCall;

  Strata(Reformulation reformulation, Oracle oracle) {
    this.reformulation = reformulation;
    this.oracle = oracle;
    cost = reformulation.cost;
    budget = oracle.budget;
    minimizer = new CoreMinimizer(oracle, cost);
    sweep = new CoreSweep(oracle, cost);
  }

  void step(long ticks) {
    long before = budget.ticks();
    reformulation.harden();
    if (threshold.signum() == 0) {
      lowerThreshold();
    }
    List<Term> stratum = stratum();
    if (sweep.isDue()) {
      sweep.run(stratum, threshold, ticks, core -> reformulation.relax(core, /* exhaust= */ false));
      return;
    }
    Result result = oracle.solve(ticks, Long.MAX_VALUE, CostFunction.literalsOf(stratum));
    ticksOnThisCall += budget.ticks() - before;
    if (result.isSatisfiable()) {
      oracle.offer(result);
      widen();
      ticksOnThisCall = 0;
    } else if (result.isUnsatisfiable()) {
      List<Term> found = cost.termsOf(oracle.core(result));
      sweep.noteCore(stratum.size(), found.size(), ticksOnThisCall);
      use(found);
      ticksOnThisCall = 0;
    }
  }

  private List<Term> stratum() {
    List<Term> stratum = new ArrayList<>();
    for (Term term : cost.terms) {
      if (term.weight.compareTo(threshold) >= 0) {
        stratum.add(term);
      }
    }
    return stratum;
  }

  private void use(List<Term> found) {
    // The core as it was found may already close the gap.
    oracle.incumbent.raiseLowerBound(
        reformulation.level, cost.constant.add(CostFunction.leastWeight(found)));
    long effort = LEAST_MINIMISING_TICKS + MINIMISING_PER_SEARCH_TICK * ticksOnThisCall;
    List<Term> core = reformulation.isSettled() ? found : minimizer.minimize(found, effort);
    // Two terms that exclude each other are the first sign of a whole group.
    if (core.size() != 2 || reformulation.isSettled() || !reformulation.mergeRivals()) {
      reformulation.relax(core, /* exhaust= */ true);
    }
  }

  /** After a model, assumes more: the waiting terms, or else the next stratum. */
  private void widen() {
    if (!reformulation.isSettled() && !reformulation.admitWaiting() && !lowerThreshold()) {
      throw new IllegalStateException("a bug in KeelSAT: a model of all terms is not optimal");
    }
  }

  /** Tells whether any term was below the threshold, or there at all if none was set. */
  private boolean lowerThreshold() {
    BigInteger heaviest = BigInteger.ZERO;
    for (Term term : cost.terms) {
      if (threshold.signum() == 0 || term.weight.compareTo(threshold) < 0) {
        heaviest = heaviest.max(term.weight);
      }
    }
    threshold = heaviest.subtract(heaviest.shiftRight(1)).max(BigInteger.ONE);
    budget.count("strata", 1);
    return heaviest.signum() > 0;
  }
}
