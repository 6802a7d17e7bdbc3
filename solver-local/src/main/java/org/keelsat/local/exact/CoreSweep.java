package org.keelsat.local.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.keelsat.Result;
import org.keelsat.internal.witness.Mender;
import org.keelsat.internal.witness.Mender.Verdict;
import org.keelsat.internal.witness.Witness;
import org.keelsat.internal.witness.Witness.Tie;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * Finds many easy cores in one pass over the terms, where the solver needs a pass for each. It
 * holds the terms that a model satisfies, and tries to mend the others in turn. Each refutation is
 * a core.
 */
final class CoreSweep {
  /** A core is easy if it has at most this part of the terms, and took so many ticks for each. */
  private static final int TERMS_PER_MEMBER = 100;

  private static final int MOST_TICKS_PER_TERM = 32;

  /** A sweep costs about this much for each word of the formula. */
  private static final int TICKS_PER_WORD = 2;

  private final Oracle oracle;
  private final CostFunction objective;
  private final MaxSatBudget budget;

  /** What the solver has spent on easy cores since the last sweep. */
  private long spent;

  private long ticksPerCore;

  /** Doubles with each sweep that finds fewer cores than the solver would have. */
  private long patience = 1;

  CoreSweep(Oracle oracle, CostFunction objective) {
    this.oracle = oracle;
    this.objective = objective;
    budget = oracle.budget;
  }

  /** Hears of a core that the solver has found among so many terms. */
  void noteCore(int terms, int members, long ticks) {
    if (members <= terms / TERMS_PER_MEMBER && ticks <= (long) MOST_TICKS_PER_TERM * terms) {
      spent += ticks;
      ticksPerCore = ticks;
    }
  }

  /** Tells whether easy cores have cost as much as a sweep will. */
  boolean isDue() {
    return spent / patience > TICKS_PER_WORD * oracle.formulaSize();
  }

  /**
   * Hands on each core among the terms, which must take weight off its members. Those that fall
   * below the threshold are in no further core. The search for a first model gets so many ticks.
   */
  void run(List<Term> terms, BigInteger threshold, long ticks, Consumer<List<Term>> relax) {
    long start = budget.ticks();
    Result any = oracle.solve(Math.min(ticks, spent), Long.MAX_VALUE);
    long cores = 0;
    if (any.isSatisfiable()) {
      Mender mender = oracle.menderOf(any.model());
      mender.noteSolve(ticksPerCore);
      cores = sweep(mender, terms, threshold, relax);
    }
    budget.count("swept cores", cores);
    patience = cores * ticksPerCore >= budget.ticks() - start ? 1 : 2 * patience;
    spent = 0;
  }

  private long sweep(
      Mender mender, List<Term> terms, BigInteger threshold, Consumer<List<Term>> relax) {
    Witness witness = mender.witness();
    terms.stream()
        .filter(term -> witness.isTrue(term.literal))
        .forEach(term -> witness.setTie(term.literal, Tie.HELD));
    long cores = 0;
    for (Term term : terms) {
      while (term.weight.compareTo(threshold) >= 0 && attempt(mender, term) == Verdict.REFUTED) {
        List<Term> core = new ArrayList<>(objective.termsOf(mender.blamed()));
        core.add(term);
        relax.accept(core);
        cores++;
        core.stream()
            .filter(member -> member.weight.compareTo(threshold) < 0)
            .forEach(member -> witness.setTie(member.literal, Tie.FREE));
      }
    }
    return cores;
  }

  private static Verdict attempt(Mender mender, Term term) {
    Verdict verdict = mender.makeTrue(term.literal);
    if (verdict == Verdict.MENDED) {
      mender.witness().setTie(term.literal, Tie.HELD);
    }
    return verdict;
  }
}
