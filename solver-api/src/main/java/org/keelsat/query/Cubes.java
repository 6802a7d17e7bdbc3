package org.keelsat.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Model;
import org.keelsat.internal.kernel.Inequality;
import org.keelsat.internal.kernel.Kernel;

/**
 * Drops those literals of a model that the clauses and sums do without, while all variables that
 * are not chosen keep their values. What is left is an implicant, and with no such variables a
 * prime one.
 */
final class Cubes {
  private final Kernel kernel;
  private final BitSet chosen = new BitSet();
  private final List<int[]> clauses = new ArrayList<>();

  /** The sums that are not among the clauses, and by literal the index and its weight in each. */
  private final List<Inequality> sums;

  private final Map<Integer, List<Term>> terms = new HashMap<>();

  private record Term(int sum, long weight) {}

  /** By {@link #index} of a literal: the clauses that have it. */
  private final int[][] occurrences;

  /** Takes the formula, further literals that must hold, and literals of the chosen variables. */
  Cubes(Kernel kernel, Cnf formula, int[] units, int[] chosenLiterals) {
    this.kernel = kernel;
    Arrays.stream(chosenLiterals).forEach(literal -> chosen.set(Math.abs(literal)));
    List<int[]> all = new ArrayList<>();
    IntStream.range(0, formula.clauseCount()).forEach(i -> all.add(formula.clause(i).toDimacs()));
    Arrays.stream(units).forEach(unit -> all.add(new int[] {unit}));
    BitSet fixed = new BitSet();
    all.stream()
        .filter(unit -> unit.length == 1 && !isChosen(unit[0]))
        .forEach(unit -> fixed.set(index(unit[0])));
    all.forEach(clause -> keepOpenPart(clause, fixed));
    sums = kernel.sums();
    for (int sum = 0; sum < sums.size(); sum++) {
      Inequality each = sums.get(sum);
      for (int i = 0; i < each.literals().length; i++) {
        terms
            .computeIfAbsent(each.literals()[i], unused -> new ArrayList<>())
            .add(new Term(sum, each.weights()[i]));
      }
    }
    occurrences = invert(2 * kernel.variableCount() + 2);
  }

  /** Takes literals of the model, the first to be dropped first, and returns those that stay. */
  int[] shrink(Model model, int[] literals) {
    int[] support = new int[clauses.size()];
    Arrays.setAll(support, i -> (int) Arrays.stream(clauses.get(i)).filter(model::isTrue).count());
    long[] slacks = sums.stream().mapToLong(sum -> slackOf(sum, model)).toArray();
    IntStream.Builder kept = IntStream.builder();
    for (int literal : literals) {
      int[] supported = occurrences[index(literal)];
      List<Term> weighed = terms.getOrDefault(literal, List.of());
      if (kernel.isObserved(literal)
          || weighed.stream().anyMatch(term -> term.weight > slacks[term.sum])
          || Arrays.stream(supported).anyMatch(i -> support[i] == 1)) {
        kept.add(literal);
      } else {
        Arrays.stream(supported).forEach(i -> support[i]--);
        weighed.forEach(term -> slacks[term.sum] -= term.weight);
      }
    }
    return kept.build().toArray();
  }

  /** Returns the literals of an implicant that alone satisfy a clause over chosen variables. */
  Set<Integer> surelyNeeded(Set<Integer> implicant) {
    Set<Integer> needed = new HashSet<>();
    for (int[] clause : clauses) {
      int[] support = Arrays.stream(clause).filter(implicant::contains).toArray();
      if (support.length == 1 && Arrays.stream(clause).allMatch(this::isChosen)) {
        needed.add(support[0]);
      }
    }
    return needed;
  }

  /** A sum's guard and owner are helpers, which keep their values. */
  private static long slackOf(Inequality sum, Model model) {
    if (IntStream.of(sum.guard(), sum.owner())
        .anyMatch(guard -> guard != 0 && !model.isTrue(guard))) {
      return Long.MAX_VALUE;
    }
    int[] literals = sum.literals();
    return IntStream.range(0, literals.length)
            .filter(i -> model.isTrue(literals[i]))
            .mapToLong(i -> sum.weights()[i])
            .sum()
        - sum.degree();
  }

  private void keepOpenPart(int[] clause, BitSet fixed) {
    int[] open =
        Arrays.stream(clause)
            .filter(literal -> !fixed.get(index(-literal)))
            .sorted()
            .distinct()
            .toArray();
    if (Arrays.stream(open)
        .noneMatch(
            literal -> fixed.get(index(literal)) || Arrays.binarySearch(open, -literal) >= 0)) {
      clauses.add(open);
    }
  }

  private int[][] invert(int literals) {
    int[] counts = new int[literals];
    clauses.forEach(clause -> Arrays.stream(clause).forEach(literal -> counts[index(literal)]++));
    int[][] lists = new int[literals][];
    Arrays.setAll(lists, i -> new int[counts[i]]);
    for (int i = 0; i < clauses.size(); i++) {
      for (int literal : clauses.get(i)) {
        lists[index(literal)][--counts[index(literal)]] = i;
      }
    }
    return lists;
  }

  private boolean isChosen(int literal) {
    return chosen.get(Math.abs(literal));
  }

  private static int index(int literal) {
    return 2 * Math.abs(literal) + (literal >>> 31);
  }
}
