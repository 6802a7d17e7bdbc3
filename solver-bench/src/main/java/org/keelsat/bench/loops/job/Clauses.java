package org.keelsat.bench.loops.job;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Random clauses, and small operations on clauses as arrays of DIMACS literals. */
final class Clauses {
  private Clauses() {}

  static int signed(int variable, Random random) {
    return random.nextBoolean() ? variable : -variable;
  }

  /** Draws literals of different variables, from 1 to {@code variables}. */
  static int[] random(int width, int variables, Random random) {
    int[] clause = random.ints(1, variables + 1).distinct().limit(width).toArray();
    Arrays.setAll(clause, i -> signed(clause[i], random));
    return clause;
  }

  /**
   * Draws clauses of three literals that a hidden assignment satisfies, and its opposite too. So
   * the signs do not give it away, and no literal is forced.
   */
  static List<int[]> planted(int count, int variables, Random random) {
    BitSet hidden = new BitSet();
    for (int variable = 1; variable <= variables; variable++) {
      hidden.set(variable, random.nextBoolean());
    }
    IntPredicate holds = literal -> hidden.get(Math.abs(literal)) == (literal > 0);
    List<int[]> clauses = new ArrayList<>();
    while (clauses.size() < count) {
      int[] clause = random(3, variables, random);
      if (isSatisfied(clause, holds) && isSatisfied(clause, holds.negate())) {
        clauses.add(clause);
      }
    }
    return clauses;
  }

  static List<int[]> and(int gate, int a, int b) {
    return List.of(new int[] {-gate, a}, new int[] {-gate, b}, new int[] {gate, -a, -b});
  }

  static List<int[]> xor(int gate, int a, int b) {
    return List.of(
        new int[] {-gate, a, b},
        new int[] {-gate, -a, -b},
        new int[] {gate, -a, b},
        new int[] {gate, a, -b});
  }

  static List<int[]> exactlyOne(int[] literals) {
    List<int[]> clauses = atMostOne(literals);
    clauses.add(literals);
    return clauses;
  }

  static List<int[]> atMostOne(int[] literals) {
    List<int[]> clauses = new ArrayList<>();
    for (int i = 0; i < literals.length; i++) {
      for (int j = 0; j < i; j++) {
        clauses.add(new int[] {-literals[i], -literals[j]});
      }
    }
    return clauses;
  }

  static int[] with(int[] clause, int literal) {
    int[] longer = Arrays.copyOf(clause, clause.length + 1);
    longer[clause.length] = literal;
    return longer;
  }

  static int[] negated(int[] literals) {
    int[] negated = new int[literals.length];
    Arrays.setAll(negated, i -> -literals[i]);
    return negated;
  }

  /** Returns the variables 1 to {@code count} in a random order. */
  static int[] shuffled(int count, Random random) {
    return IntArrays.shuffle(IntStream.rangeClosed(1, count).toArray(), random);
  }

  static boolean isSatisfied(int[] clause, IntPredicate holds) {
    for (int literal : clause) {
      if (holds.test(literal)) {
        return true;
      }
    }
    return false;
  }
}
