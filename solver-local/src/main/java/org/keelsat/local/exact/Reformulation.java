package org.keelsat.local.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.keelsat.internal.encode.Output;
import org.keelsat.local.exact.Notes.Kind;
import org.keelsat.local.exact.Term.Excess;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * Rewrites one level's cost by its cores, as OLL does (Andres, Kaufmann, Matheis and Schaub, 2012;
 * Morgado, Dodaro and Marques-Silva, 2014). Each core moves its least weight into the constant,
 * which is the lower bound, and leaves terms that charge for a second, third, ... false member.
 * Those wait until they are admitted, so that the cores in between are small (Berg and Järvisalo,
 * 2017).
 */
final class Reformulation {
  private static final int EXHAUSTION_CONFLICTS = 500;

  /** The terms of a sweep's cores are too many to exhaust, at one call of the solver each. */
  private record Waiting(Excess excess, boolean exhaust) {}

  final int level;
  final CostFunction cost;

  private final Oracle oracle;
  private final MaxSatBudget budget;
  private final Incumbent incumbent;
  private final Notes notes;
  private final List<Waiting> waiting = new ArrayList<>();
  private boolean rivalsMerged;

  Reformulation(int level, Oracle oracle, Notes notes) {
    this.level = level;
    this.oracle = oracle;
    this.notes = notes;
    budget = oracle.budget;
    incumbent = oracle.incumbent;
    cost = new CostFunction(incumbent.objective().levels().get(level), oracle);
    incumbent.raiseLowerBound(level, cost.constant);
  }

  /** Tells whether the level is proven, by this search or by another. */
  boolean isSettled() {
    return level < incumbent.openLevel();
  }

  void relax(List<Term> core, boolean exhaust) {
    BigInteger least = CostFunction.leastWeight(core);
    assert least.signum() > 0 : "a core has a term that is spent";
    long[] names = new long[core.size()];
    for (int i = 0; i < names.length; i++) {
      Term term = core.get(i);
      names[i] = term.name;
      term.weight = term.weight.subtract(least);
      if (term.excess != null) {
        addWaiting(term.excess.next(), exhaust);
        term.excess = null;
      }
    }
    if (core.size() == 1) {
      oracle.noteImplied(-core.get(0).literal);
    }
    addWaiting(new Excess(new Totalizer(core), Term.nameOf(core), 2, least), exhaust);
    pay(least, names);
  }

  /** Tells whether it found any, which it tries only once. */
  boolean mergeRivals() {
    if (rivalsMerged) {
      return false;
    }
    rivalsMerged = true;
    if (!new Rivals(cost, oracle).merge()) {
      return false;
    }
    notes.add(level, Kind.RIVALS);
    incumbent.raiseLowerBound(level, cost.constant);
    return true;
  }

  /** Makes terms of what waits, and tells whether anything did. */
  boolean admitWaiting() {
    if (waiting.isEmpty()) {
      return false;
    }
    notes.add(level, Kind.ADMISSION);
    for (Waiting next : waiting) {
      admit(next.excess, next.exhaust);
    }
    waiting.clear();
    return true;
  }

  /**
   * Requires each term that no solution as good as the incumbent can miss, and drops spent ones.
   * Ties stay possible, since later levels choose among them.
   */
  void harden() {
    BigInteger gap = incumbent.exists() ? incumbent.cost(level).subtract(cost.constant) : null;
    List<Term> terms = cost.terms;
    int kept = 0;
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (gap != null && term.weight.compareTo(gap) > 0) {
        oracle.add(term.literal);
        term.weight = BigInteger.ZERO;
        budget.count("hardened terms", 1);
      } else if (!term.isSpent()) {
        terms.set(kept++, term);
      }
    }
    budget.charge(terms.size() / 4, 0);
    terms.subList(kept, terms.size()).clear();
  }

  /** Holds a settled level at its optimum. */
  void close() {
    admitWaiting();
    harden();
    if (cost.constant.compareTo(incumbent.cost(level)) < 0) {
      cost.limit(Output.ALWAYS, incumbent.cost(level));
    }
  }

  private void addWaiting(Excess excess, boolean exhaust) {
    if (excess.isPossible()) {
      waiting.add(new Waiting(excess, exhaust));
    }
  }

  private void pay(BigInteger weight, long... names) {
    notes.add(level, Kind.CORE, names);
    budget.count("cores", 1);
    cost.constant = cost.constant.add(weight);
    incumbent.raiseLowerBound(level, cost.constant);
  }

  /** Adds a term, after paying for each count that a short search shows to be unavoidable. */
  private void admit(Excess first, boolean exhaust) {
    for (Excess excess = first; excess.isPossible(); excess = excess.next()) {
      int reached = excess.sum().atLeast(excess.count(), oracle);
      if (!exhaust
          || isSettled()
          || !oracle.solve(Long.MAX_VALUE, EXHAUSTION_CONFLICTS, -reached).isUnsatisfiable()) {
        cost.add(-reached, excess.name(), excess.weight()).excess = excess;
        return;
      }
      oracle.add(reached);
      pay(excess.weight(), excess.name());
      notes.add(level, Kind.ADMISSION);
    }
  }
}
