package org.keelsat.query;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.keelsat.Status;
import org.keelsat.internal.witness.Mender;
import org.keelsat.internal.witness.Mender.Verdict;

/**
 * Keeps each candidate that can hold with those kept before it (the linear search of Marques-Silva,
 * Heras, Janota, Previti and Belov, 2013). Solves find the next one that must go by their cores,
 * and a mender decides the easy ones in between. If it is stopped, the undecided ones go too.
 */
final class MinimalRepair {
  private final Subsets subsets;
  private final BitSet kept = new BitSet();

  /** The kept candidates that are fixed in the witness. */
  private final BitSet fixed = new BitSet();

  /** The candidates before this index are decided. */
  private int decided;

  private boolean hasModel;

  private MinimalRepair(Subsets subsets, BitSet seed) {
    this.subsets = subsets;
    kept.or(seed);
  }

  /** Returns the items at the indices of candidates without which the rest can hold, if any do. */
  static <T> Outcome<Optional<List<T>>> find(Subsets subsets, List<T> items) {
    MinimalRepair repair = new MinimalRepair(subsets, new BitSet());
    repair.decideAll();
    if (!repair.hasModel) {
      return subsets.noneFound();
    }
    repair.kept.flip(0, subsets.size());
    return subsets.found(items, repair.kept);
  }

  /** Takes candidates that can hold together, and returns them with as many more as can. */
  static BitSet grow(Subsets subsets, BitSet seed) {
    MinimalRepair repair = new MinimalRepair(subsets, seed);
    repair.hasModel = true;
    repair.decideAll();
    return repair.kept;
  }

  private void decideAll() {
    while (keepLongestRun() && decided < subsets.size()) {
      mend();
    }
  }

  /**
   * Decides all up to the next one that must go. Fails if it is stopped, or nothing has a model.
   */
  private boolean keepLongestRun() {
    int end = subsets.size();
    while (end > decided || !hasModel) {
      BitSet tried = (BitSet) kept.clone();
      tried.set(decided, end);
      Status status = subsets.solve(tried);
      if (status == Status.SATISFIABLE) {
        hasModel = true;
        break;
      } else if (status == Status.UNKNOWN || subsets.core().isEmpty()) {
        return false;
      }
      subsets.core().andNot(kept);
      end = subsets.core().length() - 1;
      assert end >= decided : "the kept candidates have a model";
    }
    kept.set(decided, end);
    decided = Math.min(end + 1, subsets.size());
    return true;
  }

  private void mend() {
    Mender mender = subsets.mender();
    if (mender == null) {
      return;
    }
    kept.stream().filter(i -> !fixed.get(i)).forEach(i -> mender.witness().fix(subsets.literal(i)));
    for (; decided < subsets.size() && !subsets.mustStop(); decided++) {
      Verdict verdict = mender.makeTrue(subsets.literal(decided));
      if (verdict == Verdict.GAVE_UP) {
        break;
      } else if (verdict == Verdict.MENDED) {
        kept.set(decided);
        mender.witness().fix(subsets.literal(decided));
      }
    }
    fixed.or(kept);
  }
}
