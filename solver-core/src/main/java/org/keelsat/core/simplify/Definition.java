package org.keelsat.core.simplify;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;

/**
 * Looks among a variable's clauses for some that define it as a function of other variables: an
 * equivalence, a conjunction, an if-then-else or a parity. It moves them to the front of their
 * list.
 */
final class Definition {
  /** The searches for the last two kinds are quadratic. */
  private static final int MAX_PAIRED_CLAUSES = 40;

  private static final int MAX_PARITY_SIZE = 5;
  private static final int NONE = -1;

  private final ClauseStore store;
  private final Arena arena;

  /** Both by the sign of the variable's literal. */
  private final IntList[] sides;

  private final int[] defining = new int[2];
  private final boolean[] marked;
  private final IntList halves = new IntList();
  private final CoreDefinition byCore;
  private final IntList core = new IntList();

  Definition(ClauseStore store, IntList positive, IntList negative) {
    this.store = store;
    arena = store.arena;
    byCore = new CoreDefinition(store);
    sides = new IntList[] {positive, negative};
    marked = new boolean[2 * store.assignment.variableCount()];
  }

  int positiveCount() {
    return defining[0];
  }

  int negativeCount() {
    return defining[1];
  }

  /** Tells whether the lists, which hold the clauses of this positive literal, define it. */
  boolean find(int literal) {
    defining[0] = 0;
    defining[1] = 0;
    if (findConjunction(literal) || findConjunction(literal ^ 1)) {
      return true;
    }
    return sides[0].size() + sides[1].size() <= MAX_PAIRED_CLAUSES
        && (findIfThenElse(literal) || findParity());
  }

  /**
   * After {@link #find} has failed, asks a small solver. Such clauses may contradict each other.
   */
  boolean findByCore(int literal) {
    int positives = sides[0].size();
    if (!byCore.find(literal >> 1, sides[0], sides[1], core)) {
      return false;
    }
    for (int i = 0; i < core.size(); i++) {
      int side = core.get(i) < positives ? 0 : 1;
      sides[side].swap(defining[side]++, core.get(i) - side * positives);
    }
    return true;
  }

  /** Finds (x, -a, -b, ...) with each of (-x, a), (-x, b), ...; one input is an equivalence. */
  private boolean findConjunction(int output) {
    IntList binaries = sides[(output & 1) ^ 1];
    markBinaries(binaries, output ^ 1, true);
    IntList bases = sides[output & 1];
    int base = NONE;
    for (int i = 0; i < bases.size() && base == NONE; i++) {
      base = allInputsMarked(bases.get(i), output) ? bases.get(i) : NONE;
    }
    markBinaries(binaries, output ^ 1, false);
    if (base == NONE) {
      return false;
    }
    take(output & 1, base);
    for (int index = 0; index < arena.size(base); index++) {
      marked[arena.literal(base, index) ^ 1] = arena.literal(base, index) != output;
    }
    for (int i = 0; i < binaries.size(); i++) {
      int clause = binaries.get(i);
      if (arena.size(clause) == 2 && marked[otherOfBinary(clause, output ^ 1)]) {
        marked[otherOfBinary(clause, output ^ 1)] = false;
        take((output & 1) ^ 1, clause);
      }
    }
    return true;
  }

  private void markBinaries(IntList clauses, int literal, boolean mark) {
    for (int i = 0; i < clauses.size(); i++) {
      if (arena.size(clauses.get(i)) == 2) {
        marked[otherOfBinary(clauses.get(i), literal)] = mark;
      }
    }
  }

  private int otherOfBinary(int clause, int literal) {
    return arena.literal(clause, 0) ^ arena.literal(clause, 1) ^ literal;
  }

  private boolean allInputsMarked(int clause, int output) {
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      int literal = arena.literal(clause, index);
      if (literal != output && !marked[literal ^ 1]) {
        return false;
      }
    }
    return true;
  }

  /** Finds two halves (x, c, t), (-x, c, -t), with opposite conditions c. */
  private boolean findIfThenElse(int output) {
    halves.clear();
    for (int i = 0; i < sides[0].size(); i++) {
      int clause = sides[0].get(i);
      for (int index = 0; index < 3 && arena.size(clause) == 3; index++) {
        int condition = arena.literal(clause, index);
        int branch = otherOfBinary(clause, output) ^ arena.literal(clause, 2) ^ condition;
        int partner = condition == output ? NONE : findNegativeTernary(condition, branch ^ 1);
        if (partner != NONE && completesHalf(condition, clause, partner)) {
          return true;
        }
      }
    }
    return false;
  }

  private int findNegativeTernary(int first, int second) {
    store.counters.ticks += sides[1].size() >> 2;
    for (int i = 0; i < sides[1].size(); i++) {
      int clause = sides[1].get(i);
      if (arena.size(clause) == 3
          && arena.contains(clause, first)
          && arena.contains(clause, second)) {
        return clause;
      }
    }
    return NONE;
  }

  private boolean completesHalf(int condition, int positive, int negative) {
    for (int at = 0; at < halves.size(); at += 3) {
      if (halves.get(at) == (condition ^ 1)) {
        take(0, positive);
        take(1, negative);
        take(0, halves.get(at + 1));
        take(1, halves.get(at + 2));
        return true;
      }
    }
    halves.add(condition);
    halves.add(positive);
    halves.add(negative);
    return false;
  }

  /** Finds all clauses over one set of variables whose signs differ in an even number of places. */
  private boolean findParity() {
    for (int i = 0; i < sides[0].size(); i++) {
      int base = sides[0].get(i);
      int size = arena.size(base);
      if (size > 3 && size <= MAX_PARITY_SIZE && sides[1].size() >= 1 << (size - 2)) {
        if (takeEvenVariants(base) == 1 << (size - 1)) {
          return true;
        }
        defining[0] = 0;
        defining[1] = 0;
      }
    }
    return false;
  }

  private int takeEvenVariants(int base) {
    int seen = 0;
    for (int side = 0; side < 2; side++) {
      store.counters.ticks += sides[side].size();
      for (int i = 0; i < sides[side].size(); i++) {
        int flips = flips(base, sides[side].get(i));
        if (flips != NONE && Integer.bitCount(flips) % 2 == 0 && (seen >>> flips & 1) == 0) {
          seen |= 1 << flips;
          take(side, sides[side].get(i));
        }
      }
    }
    return Integer.bitCount(seen);
  }

  /** Returns the places in which a clause over the base's variables has the other sign. */
  private int flips(int base, int clause) {
    if (arena.size(clause) != arena.size(base)) {
      return NONE;
    }
    int flips = 0;
    for (int index = 0; index < arena.size(base); index++) {
      int literal = arena.literal(base, index);
      if (arena.contains(clause, literal ^ 1)) {
        flips |= 1 << index;
      } else if (!arena.contains(clause, literal)) {
        return NONE;
      }
    }
    return flips;
  }

  private void take(int side, int clause) {
    IntList clauses = sides[side];
    int at = defining[side];
    while (clauses.get(at) != clause) {
      at++;
    }
    clauses.set(at, clauses.get(defining[side]));
    clauses.set(defining[side]++, clause);
  }
}
