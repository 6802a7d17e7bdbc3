package org.keelsat.lab.cube;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.keelsat.Cnf;

/**
 * A partial assignment that is closed under unit propagation, and what it leaves of each clause.
 * Watched literals would not tell how far a clause has shrunk, so this counts.
 *
 * <p>Variables are numbered densely from 0, and a literal is twice its variable, plus 1 if negated.
 */
final class Assignment {
  /** The weight of an unsatisfied clause by its length. A longer one weighs nothing. */
  private static final double[] WEIGHTS = new double[17];

  private static final double WEIGHT_RATIO = 5;
  private static final int CLAUSES_BETWEEN_POLLS = 1 << 12;

  static {
    Arrays.setAll(WEIGHTS, length -> StrictMath.pow(WEIGHT_RATIO, 2 - length));
  }

  private final Int2IntOpenHashMap variableOfNumber = new Int2IntOpenHashMap();
  private final IntArrayList numbers = new IntArrayList();
  private final int[] literals;
  private final int[] clauseStarts;
  private final int[] occurrences;
  private final int[] occurrenceStarts;

  /** For each clause, its literals that no propagated part of the trail makes false. */
  private final int[] remaining;

  private final boolean[] isTrue;
  private final int[] trail;
  private int size;
  private int propagated;
  private double shrunk;
  private long visits;

  Assignment(Cnf formula) throws InterruptedException {
    variableOfNumber.defaultReturnValue(-1);
    IntArrayList kept = new IntArrayList();
    IntArrayList starts = IntArrayList.of(0);
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      pollAt(clause);
      if (append(formula.clause(clause).toDimacs(), kept)) {
        starts.add(kept.size());
      }
    }
    literals = kept.toIntArray();
    clauseStarts = starts.toIntArray();
    remaining = new int[clauseStarts.length - 1];
    Arrays.setAll(remaining, clause -> clauseStarts[clause + 1] - clauseStarts[clause]);
    trail = new int[numbers.size()];
    isTrue = new boolean[2 * trail.length];
    occurrences = new int[literals.length];
    occurrenceStarts = new int[isTrue.length + 1];
    index();
  }

  static void poll() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  int variables() {
    return trail.length;
  }

  int formulaSize() {
    return literals.length;
  }

  /** Returns the number of assigned variables, which is also the mark for {@link #undo}. */
  int size() {
    return size;
  }

  /** Returns how many clauses propagation has visited so far. */
  long visits() {
    return visits;
  }

  /** Returns the weight of the clauses that the last {@link #assume} shortened and left open. */
  double shrunk() {
    return shrunk;
  }

  boolean isFree(int variable) {
    return !isTrue[2 * variable] && !isTrue[2 * variable + 1];
  }

  /** The variable must occur in a clause. */
  int fromDimacs(int literal) {
    return 2 * variableOfNumber.get(Math.abs(literal)) + (literal < 0 ? 1 : 0);
  }

  int toDimacs(int literal) {
    int number = numbers.getInt(literal >> 1);
    return (literal & 1) == 0 ? number : -number;
  }

  /** Assumes the unit clauses, and returns false if that or an empty clause is a conflict. */
  boolean assumeUnits() {
    for (int clause = 0; clause < remaining.length; clause++) {
      int length = clauseStarts[clause + 1] - clauseStarts[clause];
      if (length == 0 || (length == 1 && !assume(literals[clauseStarts[clause]]))) {
        return false;
      }
    }
    return true;
  }

  /** Makes a literal true and propagates. Returns false for a conflict, which must be undone. */
  boolean assume(int literal) {
    shrunk = 0;
    if (!isFree(literal >> 1)) {
      return isTrue[literal];
    }
    enqueue(literal);
    boolean consistent = true;
    while (consistent && propagated < size) {
      int falsified = trail[propagated++] ^ 1;
      int end = occurrenceStarts[falsified + 1];
      visits += end - occurrenceStarts[falsified];
      for (int i = occurrenceStarts[falsified]; i < end; i++) {
        consistent &= shorten(occurrences[i]);
      }
    }
    return consistent;
  }

  void undo(int mark) {
    while (size > mark) {
      int literal = trail[--size];
      isTrue[literal] = false;
      if (size < propagated) {
        propagated = size;
        for (int i = occurrenceStarts[literal ^ 1]; i < occurrenceStarts[(literal ^ 1) + 1]; i++) {
          remaining[occurrences[i]]++;
        }
      }
    }
  }

  /** Returns, for each free literal, the weight of the unsatisfied clauses that have it. */
  double[] weighLiterals() throws InterruptedException {
    double[] weights = new double[isTrue.length];
    for (int clause = 0; clause < remaining.length; clause++) {
      pollAt(clause);
      if (!isSatisfied(clause)) {
        double weight = WEIGHTS[Math.min(remaining[clause], WEIGHTS.length - 1)];
        for (int i = clauseStarts[clause]; i < clauseStarts[clause + 1]; i++) {
          weights[literals[i]] += isTrue[literals[i] ^ 1] ? 0 : weight;
        }
      }
    }
    return weights;
  }

  private boolean shorten(int clause) {
    int length = --remaining[clause];
    if (length >= WEIGHTS.length || isSatisfied(clause)) {
      return true;
    } else if (length > 1) {
      shrunk += WEIGHTS[length];
      return true;
    }
    for (int i = clauseStarts[clause]; i < clauseStarts[clause + 1]; i++) {
      if (!isTrue[literals[i] ^ 1]) {
        enqueue(literals[i]);
        return true;
      }
    }
    return false;
  }

  private boolean isSatisfied(int clause) {
    for (int i = clauseStarts[clause]; i < clauseStarts[clause + 1]; i++) {
      if (isTrue[literals[i]]) {
        return true;
      }
    }
    return false;
  }

  private void enqueue(int literal) {
    isTrue[literal] = true;
    trail[size++] = literal;
  }

  /** Appends a clause without its duplicates, unless it is a tautology. */
  private boolean append(int[] clause, IntArrayList kept) {
    for (int i = 0; i < clause.length; i++) {
      if (variableOfNumber.putIfAbsent(Math.abs(clause[i]), numbers.size()) < 0) {
        numbers.add(Math.abs(clause[i]));
      }
      clause[i] = fromDimacs(clause[i]);
    }
    Arrays.sort(clause);
    int start = kept.size();
    for (int i = 0; i < clause.length; i++) {
      if (i > 0 && clause[i] == (clause[i - 1] ^ 1)) {
        kept.size(start);
        return false;
      } else if (i == 0 || clause[i] != clause[i - 1]) {
        kept.add(clause[i]);
      }
    }
    return true;
  }

  private void index() throws InterruptedException {
    for (int literal : literals) {
      occurrenceStarts[literal]++;
    }
    for (int literal = 1; literal < occurrenceStarts.length; literal++) {
      occurrenceStarts[literal] += occurrenceStarts[literal - 1];
    }
    for (int clause = 0; clause < remaining.length; clause++) {
      pollAt(clause);
      for (int i = clauseStarts[clause]; i < clauseStarts[clause + 1]; i++) {
        occurrences[--occurrenceStarts[literals[i]]] = clause;
      }
    }
  }

  private static void pollAt(int clause) throws InterruptedException {
    if (clause % CLAUSES_BETWEEN_POLLS == 0) {
      poll();
    }
  }
}
