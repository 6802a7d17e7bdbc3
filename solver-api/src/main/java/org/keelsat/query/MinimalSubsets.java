package org.keelsat.query;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Result;
import org.keelsat.Status;
import org.keelsat.StopReason;
import org.keelsat.internal.kernel.Kernel;

/**
 * Finds minimal subsets of candidate literals by solving under assumptions, and adds no clause. If
 * it is stopped, a subset that it returns still does its job, but may not be minimal.
 */
final class MinimalSubsets {
  private final Kernel kernel;
  private final int[] fixed;
  private final int[] candidates;
  private final Map<Integer, Integer> indices = new HashMap<>();

  /** The candidates that the last unsatisfiable solve needed. */
  private BitSet core = new BitSet();

  private @Nullable StopReason stopReason;

  /**
   * Takes distinct candidates, and assumptions that always hold and are no candidates. So do the
   * kernel's switches that are no candidates.
   */
  MinimalSubsets(Kernel kernel, int[] candidates, int[] assumptions) {
    this.kernel = kernel;
    this.candidates = candidates;
    for (int i = 0; i < candidates.length; i++) {
      indices.put(candidates[i], i);
    }
    IntStream otherSwitches = Arrays.stream(kernel.switches()).filter(s -> !indices.containsKey(s));
    fixed = IntStream.concat(otherSwitches, Arrays.stream(assumptions)).toArray();
  }

  /** Returns the items at the indices of candidates that cannot all hold, if there are any. */
  <T> Outcome<Optional<List<T>>> conflict(List<T> items) {
    if (solve(all()) != Status.UNSATISFIABLE) {
      return new Outcome<>(Optional.empty(), stopReason);
    }
    // A candidate that was found necessary is in every smaller conflict, so one pass is enough.
    BitSet conflict = core;
    int next = conflict.length() - 1;
    for (; next >= 0 && stopReason == null; next = conflict.previousSetBit(next - 1)) {
      conflict.clear(next);
      if (solve(conflict) == Status.UNSATISFIABLE) {
        conflict = core;
      } else {
        conflict.set(next);
      }
    }
    return found(items, conflict);
  }

  /** Returns the items at the indices of candidates without which the rest can hold, if any do. */
  <T> Outcome<Optional<List<T>>> repair(List<T> items) {
    BitSet kept = all();
    for (Status status = solve(kept); status != Status.SATISFIABLE; status = solve(kept)) {
      if (status == Status.UNKNOWN || core.isEmpty()) {
        return new Outcome<>(Optional.empty(), stopReason);
      }
      kept.clear(core.length() - 1);
    }
    int next = kept.nextClearBit(0);
    for (; next < candidates.length && stopReason == null; next = kept.nextClearBit(next + 1)) {
      kept.set(next);
      kept.set(next, solve(kept) == Status.SATISFIABLE);
    }
    kept.flip(0, candidates.length);
    return found(items, kept);
  }

  private Status solve(BitSet chosen) {
    // Solves that need no search may never look at the limits.
    stopReason = kernel.stopReason();
    if (stopReason != null) {
      return Status.UNKNOWN;
    }
    IntStream assumed = chosen.stream().map(index -> candidates[index]);
    Result result =
        kernel.solveWithoutSwitches(IntStream.concat(Arrays.stream(fixed), assumed).toArray());
    if (result.isUnsatisfiable()) {
      core = new BitSet();
      for (Literal failed : result.failedAssumptions()) {
        Integer index = indices.get(failed.toDimacs());
        if (index != null) {
          core.set(index);
        }
      }
    } else if (!result.isSatisfiable()) {
      stopReason = result.stopReason();
    }
    return result.status();
  }

  private BitSet all() {
    BitSet all = new BitSet();
    all.set(0, candidates.length);
    return all;
  }

  private <T> Outcome<Optional<List<T>>> found(List<T> items, BitSet chosen) {
    return new Outcome<>(Optional.of(chosen.stream().mapToObj(items::get).toList()), stopReason);
  }
}
