package org.keelsat.core.simplify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;

/** Finds the parities whose clauses are all there, or are subsumed by shorter ones. */
final class ParityExtraction {
  private static final int LONGEST = 8;
  private static final int TICKS_PER_FOUND_CLAUSE = 30;

  private final ClauseStore store;
  private final Arena arena;
  private final Occurrences occurrences;
  private final List<Parity> found = new ArrayList<>();

  /** The clauses that belong to a parity which has been tried. */
  private final BitSet tried = new BitSet();

  /** The candidate's variables, and which rows of their truth table some clause rules out. */
  private final IntList variables = new IntList();

  private final BitSet excluded = new BitSet();
  private int signature;
  private int excludedParity;

  ParityExtraction(ClauseStore store, Occurrences occurrences) {
    this.store = store;
    this.occurrences = occurrences;
    arena = store.arena;
  }

  List<Parity> run(Allowance allowance) {
    IntList clauses = arena.clauses();
    for (int i = 0; i < clauses.size() && !allowance.isSpent(); i++) {
      int clause = clauses.get(i);
      allowance.spend(1);
      if (isCandidate(clause)) {
        examine(clause, allowance);
      }
    }
    return found;
  }

  /** Each literal of a whole parity is in a quarter as many clauses as its table has rows. */
  private boolean isCandidate(int clause) {
    int size = arena.size(clause);
    if (size < 3 || size > LONGEST || !arena.isIrredundant(clause) || tried.get(clause)) {
      return false;
    }
    for (int index = 0; index < size; index++) {
      if (occurrences.count(arena.literal(clause, index) ^ 1) < (1 << size) / 8) {
        return false;
      }
    }
    return true;
  }

  private void examine(int clause, Allowance allowance) {
    variables.clear();
    excludedParity = 0;
    int rarest = arena.literal(clause, 0);
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      variables.add(literal >> 1);
      excludedParity ^= literal & 1;
      rarest = occurrences.count(literal) < occurrences.count(rarest) ? literal : rarest;
    }
    variables.sortDistinct();
    signature = arena.signature(clause);
    excluded.clear();
    int needed = 1 << (variables.size() - 1);
    readClausesOf(rarest >> 1);
    // A shorter clause may lack that variable.
    for (int i = 0; i < variables.size() && isNearly(needed); i++) {
      readClausesOf(variables.get(i));
    }
    if (excluded.cardinality() == needed) {
      allowance.earn(TICKS_PER_FOUND_CLAUSE * needed);
      found.add(
          new Parity(Arrays.copyOf(variables.array(), variables.size()), excludedParity == 0));
    }
  }

  private boolean isNearly(int needed) {
    return excluded.cardinality() < needed && 2 * excluded.cardinality() >= needed;
  }

  private void readClausesOf(int variable) {
    ListPool lists = occurrences.lists();
    for (int literal = 2 * variable; literal < 2 * variable + 2; literal++) {
      store.counters.ticks += 1 + lists.size(literal);
      for (int at = lists.start(literal); at < lists.end(literal); at++) {
        int clause = lists.at(at);
        if ((arena.signature(clause) & ~signature) == 0 && !arena.isGarbage(clause)) {
          exclude(clause);
        }
      }
    }
  }

  /** A clause rules out the rows in which just its negative literals' variables are true. */
  private void exclude(int clause) {
    int open = (1 << variables.size()) - 1;
    int row = 0;
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      int column = Arrays.binarySearch(variables.array(), 0, variables.size(), literal >> 1);
      if (column < 0) {
        return;
      }
      open ^= 1 << column;
      row |= (literal & 1) << column;
    }
    int rest = open;
    do {
      store.counters.ticks++;
      if (Integer.bitCount(row | rest) % 2 == excludedParity) {
        excluded.set(row | rest);
      }
      rest = (rest - 1) & open;
    } while (rest != open);
    if (open == 0 && excluded.get(row)) {
      tried.set(clause);
    }
  }
}
