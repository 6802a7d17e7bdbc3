package org.keelsat.query;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.keelsat.Status;
import org.keelsat.internal.witness.Mender;
import org.keelsat.internal.witness.Mender.Verdict;
import org.keelsat.internal.witness.Witness;
import org.keelsat.internal.witness.Witness.Tie;

/**
 * Shrinks a conflict by leaving candidates out, with refinement by cores and recursive model
 * rotation (Belov, Lynce and Marques-Silva, 2012). If it is stopped, what it has is still a
 * conflict.
 */
final class MinimalConflict {
  /** A model of the conflict without one candidate, and the flips that led there from the last. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Rotation(int falseCandidate, int[] flips) {}

  private final Subsets subsets;
  private BitSet conflict;

  /**
   * The members that are not known to be needed. One that is needed is so in any smaller conflict.
   */
  private final BitSet doubtful;

  private MinimalConflict(Subsets subsets) {
    this.subsets = subsets;
    conflict = subsets.core();
    doubtful = (BitSet) conflict.clone();
  }

  /** Returns the items at the indices of candidates that cannot all hold, if there are any. */
  static <T> Outcome<Optional<List<T>>> find(Subsets subsets, List<T> items) {
    return subsets.solve(subsets.all()) == Status.UNSATISFIABLE
        ? subsets.found(items, shrink(subsets))
        : subsets.noneFound();
  }

  /** Right after an unsatisfiable solve, returns a minimal part of its core. */
  static BitSet shrink(Subsets subsets) {
    return new MinimalConflict(subsets).shrinkCore();
  }

  /** After a run of candidates that were not needed, it leaves out ever more at once. */
  private BitSet shrinkCore() {
    int run = 0;
    while (!doubtful.isEmpty() && !subsets.mustStop()) {
      int last = doubtful.length() - 1;
      BitSet rest = (BitSet) conflict.clone();
      int leftOut = 0;
      for (int i = last;
          i >= 0 && leftOut < Math.max(1, run / 2);
          i = doubtful.previousSetBit(i - 1)) {
        rest.clear(i);
        leftOut++;
      }
      Status status = subsets.solve(rest);
      run = status == Status.UNSATISFIABLE ? run + leftOut : 0;
      if (status == Status.UNSATISFIABLE) {
        conflict = subsets.core();
        doubtful.and(conflict);
      } else if (status == Status.SATISFIABLE && leftOut == 1) {
        doubtful.clear(last);
        rotateFrom(last);
      }
    }
    return conflict;
  }

  private void rotateFrom(int falseCandidate) {
    // A variable can be tied in one way only.
    int opposite = subsets.indexOf(-subsets.literal(falseCandidate));
    boolean useless = doubtful.isEmpty() || (opposite >= 0 && conflict.get(opposite));
    Mender mender = useless ? null : subsets.mender();
    if (mender == null) {
      return;
    }
    Witness witness = mender.witness();
    conflict.stream()
        .forEach(i -> witness.setTie(subsets.literal(i), doubtful.get(i) ? Tie.LOOSE : Tie.HELD));
    witness.setTie(subsets.literal(falseCandidate), Tie.FREE);
    rotate(mender, subsets.literal(falseCandidate));
    conflict.stream().forEach(i -> witness.setTie(subsets.literal(i), Tie.FREE));
  }

  /**
   * A model in which the false candidate holds, and only one other fails, shows that one needed.
   */
  private void rotate(Mender mender, int first) {
    Witness witness = mender.witness();
    Deque<Rotation> path = new ArrayDeque<>();
    path.push(new Rotation(first, new int[0]));
    while (!path.isEmpty() && !doubtful.isEmpty() && !subsets.mustStop()) {
      int current = path.element().falseCandidate;
      if (mender.makeTrue(current) == Verdict.MENDED) {
        int variable = mender.flippedLoose();
        assert variable != 0 : "a conflict has no model";
        int needed = witness.isTrue(variable) ? -variable : variable;
        doubtful.clear(subsets.indexOf(needed));
        witness.setTie(current, Tie.HELD);
        witness.setTie(needed, Tie.FREE);
        path.push(new Rotation(needed, mender.flipped()));
      } else {
        for (int variable : path.pop().flips) {
          witness.flip(variable);
        }
        if (!path.isEmpty()) {
          witness.setTie(current, Tie.HELD);
          witness.setTie(path.element().falseCandidate, Tie.FREE);
        }
      }
    }
  }
}
