package org.keelsat.internal.kernel;

import java.util.ArrayList;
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
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.StopReason;
import org.keelsat.internal.witness.Mender;
import org.keelsat.internal.witness.Mender.Verdict;
import org.keelsat.internal.witness.Witness;
import org.keelsat.internal.witness.Witness.Tie;

/**
 * Finds the variables that are equal in every model. Each model that it meets splits the groups of
 * variables that have been equal so far. So a variable is held against one other at most, first by
 * a mender and then by the solver.
 */
public final class AtomicSetSearch {
  private final Kernel kernel;
  private final int[] variables;

  /** The assumptions, and room for two literals. */
  private final int[] query;

  /** By the kernel's variable: its group if it is asked about, and its value in the last model. */
  private final Map<Integer, Group> groups = new HashMap<>();

  private final BitSet values = new BitSet();
  private final List<List<Integer>> sets = new ArrayList<>();
  private @Nullable Mender mender;
  private long overheadOfSolve;
  private boolean unsatisfiable;
  private boolean frozen;
  private @Nullable StopReason stopReason;

  /** Variables that no model has told apart. Those of them that had their turn form its set. */
  private static final class Group {
    private List<Integer> set = new ArrayList<>();
  }

  private AtomicSetSearch(Kernel kernel, int[] assumptions, int[] variables) {
    this.kernel = kernel;
    this.variables = variables;
    query = Arrays.copyOf(assumptions, assumptions.length + 2);
  }

  /** What the search found: no sets if there is no model, and why it ended early, or null. */
  public record Found(Optional<List<List<Literal>>> sets, @Nullable StopReason stopReason) {}

  /** Takes checked variables or null for all of the user's. */
  public static Found run(Solver solver, Request request, int @Nullable [] variables) {
    return Premises.call(
        solver,
        request,
        (kernel, assumed) -> {
          int[] numbers = variables != null ? variables : kernel.shownVariables();
          AtomicSetSearch search = new AtomicSetSearch(kernel, assumed, kernel.literals(numbers));
          search.run(assumed);
          return new Found(
              search.unsatisfiable ? Optional.empty() : Optional.of(search.provenSets()),
              search.stopReason);
        });
  }

  private void run(int[] assumptions) {
    Result first = kernel.solve(assumptions);
    unsatisfiable = first.isUnsatisfiable();
    if (!first.isSatisfiable()) {
      stopReason = unsatisfiable ? null : first.stopReason();
      return;
    }
    Group all = new Group();
    Arrays.stream(variables).forEach(variable -> groups.put(variable, all));
    splitBy(first.model());
    int[] fixed =
        IntStream.concat(Arrays.stream(kernel.switches()), Arrays.stream(assumptions)).toArray();
    overheadOfSolve = kernel.overheadOfSolve(fixed.length);
    boolean many = variables.length * overheadOfSolve >= kernel.formulaSize();
    mender = many ? kernel.menderOf(first.model(), fixed) : null;
    for (int i = 0; i < variables.length && stopReason == null; i++) {
      place(variables[i]);
    }
  }

  private void place(int variable) {
    List<Integer> set = setOf(variable);
    if (!set.isEmpty()) {
      // The latest member tends to be the nearest in the formula, which keeps the proofs short.
      int sign = values.get(variable) ? 1 : -1;
      int member = sign * set.get(set.size() - 1);
      int candidate = sign * variable;
      if (isImpossible(member, -candidate) && isImpossible(-member, candidate)) {
        set.add(variable);
        return;
      }
    }
    if (stopReason == null) {
      assert setOf(variable).isEmpty() : "a model has told it from the set";
      setOf(variable).add(variable);
      sets.add(setOf(variable));
    }
  }

  private List<Integer> setOf(int variable) {
    return Objects.requireNonNull(groups.get(variable)).set;
  }

  /** Tells whether no model has both literals. If one has, the groups are split by it. */
  private boolean isImpossible(int first, int second) {
    stopReason = kernel.stopReason();
    if (stopReason != null) {
      return false;
    }
    Verdict verdict = mender == null ? Verdict.GAVE_UP : mend(mender, first, second);
    return verdict == Verdict.GAVE_UP
        ? isRefutedBySolver(first, second)
        : verdict == Verdict.REFUTED;
  }

  private Verdict mend(Mender mender, int first, int second) {
    Witness witness = mender.witness();
    Verdict verdict = mender.makeTrue(first);
    split(mender.flipped());
    if (verdict == Verdict.REFUTED) {
      witness.fix(-first);
    } else if (verdict == Verdict.MENDED) {
      witness.setTie(first, Tie.HELD);
      verdict = mender.makeTrue(second);
      witness.setTie(first, Tie.FREE);
      split(mender.flipped());
    }
    return verdict;
  }

  private boolean isRefutedBySolver(int first, int second) {
    if (!frozen) {
      frozen = true;
      kernel.freeze(this, variables);
    }
    query[query.length - 2] = first;
    query[query.length - 1] = second;
    long ticksBefore = kernel.ticks();
    Result result = kernel.solve(query);
    if (mender != null) {
      mender.noteSolve(kernel.ticks() - ticksBefore + overheadOfSolve);
    }
    if (result.isSatisfiable()) {
      splitBy(result.model());
      mender = mender != null && mender.witness().moveTo(result.model()) ? mender : null;
    } else if (!result.isUnsatisfiable()) {
      stopReason = result.stopReason();
    }
    return result.isUnsatisfiable();
  }

  private void splitBy(Model model) {
    split(Arrays.stream(variables).filter(v -> model.isTrue(v) != values.get(v)).toArray());
  }

  /** Moves the variables that have changed their values out of their groups. */
  private void split(int[] flipped) {
    Map<Group, Group> offshoots = new HashMap<>();
    for (int variable : flipped) {
      Group group = groups.get(variable);
      if (group != null) {
        values.flip(variable);
        Group offshoot = offshoots.computeIfAbsent(group, old -> new Group());
        groups.put(variable, offshoot);
        // A set's members flip together, so its first one takes it along.
        if (!group.set.isEmpty() && group.set.get(0) == variable) {
          offshoot.set = group.set;
          group.set = new ArrayList<>();
        }
      }
    }
  }

  private List<List<Literal>> provenSets() {
    return sets.stream()
        .filter(set -> set.size() > 1)
        .map(set -> set.stream().map(variable -> Literal.of(kernel.dimacs(variable))).toList())
        .toList();
  }
}
