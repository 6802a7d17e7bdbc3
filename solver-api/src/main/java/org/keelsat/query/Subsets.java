package org.keelsat.query;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Status;
import org.keelsat.StopReason;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.internal.witness.Mender;

/** Tells which subsets of candidate literals can hold, by solving under assumptions. */
final class Subsets {
  private final Kernel kernel;
  private final int[] fixed;
  private final int[] candidates;
  private final Map<Integer, Integer> indices = new HashMap<>();
  private BitSet core = new BitSet();
  private @Nullable Model model;
  private @Nullable StopReason stopReason;
  private @Nullable Mender mender;
  private boolean menderHasModel;

  /** What the solves have cost since the mender last took a model. */
  private long spent;

  /**
   * Takes distinct candidates, and assumptions that always hold and are no candidates. So do the
   * kernel's switches that are no candidates.
   */
  Subsets(Kernel kernel, int[] candidates, int[] assumptions) {
    this.kernel = kernel;
    this.candidates = candidates;
    for (int i = 0; i < candidates.length; i++) {
      indices.put(candidates[i], i);
    }
    IntStream otherSwitches = Arrays.stream(kernel.switches()).filter(s -> !indices.containsKey(s));
    fixed = IntStream.concat(otherSwitches, Arrays.stream(assumptions)).toArray();
  }

  int size() {
    return candidates.length;
  }

  int literal(int index) {
    return candidates[index];
  }

  /** Returns -1 for a literal that is no candidate. */
  int indexOf(int literal) {
    return indices.getOrDefault(literal, -1);
  }

  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, candidates.length);
    return all;
  }

  /** Returns the candidates that the last unsatisfiable solve needed, for the caller to keep. */
  BitSet core() {
    return core;
  }

  /** Returns why some work was left undone, or null. */
  @Nullable StopReason stopReason() {
    return stopReason;
  }

  /** Looks at the limits. Work must be left undone if it says yes, and only then may it be. */
  boolean mustStop() {
    stopReason = stopReason != null ? stopReason : kernel.stopReason();
    return stopReason != null;
  }

  Status solve(BitSet chosen) {
    // Solves that need no search may never look at the limits.
    if (mustStop()) {
      return Status.UNKNOWN;
    }
    IntStream assumed = chosen.stream().map(index -> candidates[index]);
    int[] assumptions = IntStream.concat(Arrays.stream(fixed), assumed).toArray();
    long ticksBefore = kernel.ticks();
    Result result = kernel.solveWithoutSwitches(assumptions);
    spent += kernel.ticks() - ticksBefore + kernel.overheadOfSolve(assumptions.length);
    if (result.isSatisfiable()) {
      model = result.model();
      menderHasModel = false;
    } else if (result.isUnsatisfiable()) {
      core = new BitSet();
      for (Literal failed : result.failedAssumptions()) {
        int index = indexOf(failed.toDimacs());
        if (index >= 0) {
          core.set(index);
        }
      }
    } else {
      stopReason = result.stopReason();
    }
    return result.status();
  }

  /**
   * Returns a mender that started from the last model found. There is none until the solves have
   * cost as much as setting it up does, so that a small question never pays for the whole formula.
   */
  @Nullable Mender mender() {
    if (menderHasModel) {
      return mender;
    }
    Model last = Objects.requireNonNull(model);
    if (mender == null && spent >= kernel.formulaSize()) {
      mender = kernel.menderOf(last, fixed);
      menderHasModel = mender != null;
    } else if (mender != null && spent >= kernel.variableCount()) {
      menderHasModel = mender.witness().moveTo(last);
    }
    if (mender == null || !menderHasModel) {
      return null;
    }
    mender.noteSolve(spent);
    spent = 0;
    return mender;
  }

  <T> Outcome<Optional<List<T>>> found(List<T> items, BitSet chosen) {
    return new Outcome<>(Optional.of(chosen.stream().mapToObj(items::get).toList()), stopReason);
  }

  <T> Outcome<Optional<List<T>>> noneFound() {
    return new Outcome<>(Optional.empty(), stopReason);
  }
}
