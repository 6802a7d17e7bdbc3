package org.keelsat.internal.kernel;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.internal.witness.Mender;
import org.keelsat.internal.witness.Mender.Verdict;
import org.keelsat.internal.witness.Witness.Tie;

/**
 * Speeds up an enumeration's retreat from a model. Each path that has no model costs a solve under
 * all of its literals, so once those have cost as much as a mender does, the mender is asked first.
 */
final class DeadEnds {
  private final Kernel kernel;
  private final BitSet constants;
  private @Nullable Mender mender;

  /** The witness holds so many literals of the path. */
  private int held;

  private long spent;

  /** Notes in the set each variable that it finds to have one value in all models. */
  DeadEnds(Kernel kernel, BitSet constants) {
    this.constants = constants;
    this.kernel = kernel;
  }

  /** Hears that a solve has refuted a path, of which the model has all literals but the last. */
  void noteSolve(int[] path, int length, Model model, long ticks) {
    long cost = ticks + kernel.overheadOfSolve(kernel.switches().length + length);
    spent += cost;
    if (mender == null && spent >= kernel.formulaSize()) {
      mender = kernel.menderOf(model, kernel.switches());
      for (held = 0; mender != null && held < length - 1; held++) {
        mender.witness().setTie(path[held], Tie.HELD);
      }
    }
    if (mender != null) {
      mender.noteSolve(cost);
    }
  }

  /**
   * Tells whether it is easy to see that a shorter path has no model. The array must still have the
   * variables that were cut off.
   */
  boolean refutes(int[] path, int length) {
    if (mender == null || kernel.stopReason() != null) {
      return false;
    }
    while (held >= length) {
      mender.witness().setTie(path[--held], Tie.FREE);
    }
    boolean refuted = mender.makeTrue(path[length - 1]) == Verdict.REFUTED;
    if (refuted && mender.blamed().length == 0) {
      constants.set(Math.abs(path[length - 1]));
    }
    return refuted;
  }
}
