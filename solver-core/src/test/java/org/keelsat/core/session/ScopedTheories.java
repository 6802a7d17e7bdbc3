package org.keelsat.core.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.keelsat.core.testing.AtMostTheory;
import org.keelsat.core.testing.AtMostTheory.Temper;
import org.keelsat.core.testing.ForwardChecker;
import org.keelsat.core.util.IntList;

/** Adds at-most-k constraints to a workspace as theories, each until its scope is popped. */
final class ScopedTheories {
  private record Entry(AtMostTheory theory, int depth) {}

  private final Workspace workspace;
  private final List<Entry> live = new ArrayList<>();
  private final List<AtMostTheory> all = new ArrayList<>();

  ScopedTheories(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Takes DIMACS literals of distinct variables. */
  AtMostTheory add(int k, int[] literals, Temper temper) {
    IntList selectors = new IntList();
    workspace.scopes.listAssumptions(selectors, false);
    List<Integer> guards =
        selectors.isEmpty() ? List.of() : List.of(selectors.get(selectors.size() - 1));
    List<Integer> externals =
        IntStream.of(literals).map(workspace.users::externalLiteral).boxed().toList();
    AtMostTheory theory = new AtMostTheory(k, externals, guards, temper);
    workspace.engine.addTheory(theory, theory.observed());
    live.add(new Entry(theory, workspace.scopes.depth()));
    all.add(theory);
    return theory;
  }

  void afterPop() {
    while (!live.isEmpty() && live.get(live.size() - 1).depth > workspace.scopes.depth()) {
      AtMostTheory theory = live.remove(live.size() - 1).theory;
      workspace.engine.removeTheory(theory, theory.observed());
    }
  }

  /** Hands over the clauses that the theories have given since the last time. */
  void passInputsTo(ForwardChecker checker) {
    ExportNumbers numbers = workspace.exportNumbers();
    for (AtMostTheory theory : all) {
      for (List<Integer> clause : theory.given) {
        checker.addGiven(clause.stream().mapToInt(numbers::applyAsInt).toArray());
      }
      theory.given.clear();
    }
  }

  void addCounters(Map<String, Long> sums) {
    for (AtMostTheory theory : all) {
      sums.merge("theory-implications", (long) theory.implications, Long::sum);
      sums.merge("theory-explanations", (long) theory.explanations, Long::sum);
      sums.merge("theory-vetoes", (long) theory.vetoes, Long::sum);
    }
  }

  /** Returns the same constraint as clauses: one against each choice of one literal too many. */
  static List<int[]> asClauses(int k, int[] literals) {
    return IntStream.range(0, 1 << literals.length)
        .filter(chosen -> Integer.bitCount(chosen) == k + 1)
        .mapToObj(
            chosen ->
                IntStream.range(0, literals.length)
                    .filter(i -> (chosen >> i & 1) != 0)
                    .map(i -> -literals[i])
                    .toArray())
        .toList();
  }
}
