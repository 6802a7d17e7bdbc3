package org.keelsat.local.exact;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.keelsat.Result;
import org.keelsat.local.exact.Notes.Step;

/**
 * Takes the steps of an earlier search again. Confirming a core needs only its own few terms
 * assumed, where finding it needed them all.
 */
final class Replay {
  private static final int CONFLICTS_PER_CORE = 200;

  /** It gives up once so many more cores have failed than have held. */
  private static final int PATIENCE = 20;

  private final Reformulation reformulation;
  private final Oracle oracle;
  private final Long2ObjectOpenHashMap<Term> byName = new Long2ObjectOpenHashMap<>();
  private int indexedTerms;
  private int credit = PATIENCE;

  Replay(Reformulation reformulation, Oracle oracle) {
    this.reformulation = reformulation;
    this.oracle = oracle;
  }

  void run(List<Step> steps) {
    for (int i = 0; i < steps.size() && credit > 0; i++) {
      switch (steps.get(i).kind()) {
        case CORE -> confirm(termsNamed(steps.get(i).names()));
        case ADMISSION -> reformulation.admitWaiting();
        case RIVALS -> reformulation.mergeRivals();
      }
    }
  }

  private void confirm(List<Term> guess) {
    if (guess.isEmpty()) {
      return;
    }
    Result result =
        oracle.solve(Long.MAX_VALUE, CONFLICTS_PER_CORE, CostFunction.literalsOf(guess));
    credit += result.isUnsatisfiable() ? 1 : -1;
    if (result.isUnsatisfiable()) {
      oracle.budget.count("cores from the last call", 1);
      reformulation.relax(reformulation.cost.termsOf(oracle.core(result)), /* exhaust= */ false);
    }
  }

  /** Returns none if any is gone. */
  private List<Term> termsNamed(long[] names) {
    List<Term> all = reformulation.cost.terms;
    for (; indexedTerms < all.size(); indexedTerms++) {
      byName.put(all.get(indexedTerms).name, all.get(indexedTerms));
    }
    List<Term> terms = new ArrayList<>(names.length);
    for (long name : names) {
      Term term = byName.get(name);
      if (term == null || term.isSpent()) {
        return List.of();
      }
      terms.add(term);
    }
    return terms;
  }
}
