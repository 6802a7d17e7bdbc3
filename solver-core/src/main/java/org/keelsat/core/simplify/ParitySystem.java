package org.keelsat.core.simplify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.util.IntList;

/**
 * Gauss-Jordan elimination over parities that hang together. It derives a contradiction, units and
 * equivalences, and leaves a solution in the saved values.
 */
final class ParitySystem {
  /** What a proof writes for each term of a sum. It is counted without a proof too. */
  private static final int TICKS_PER_TERM = 50;

  private static final int BITS_PER_TICK = 1024;

  /** A sum of the given parities: its columns, which of them it adds, and its right-hand side. */
  private static final class Row {
    final BitSet columns = new BitSet();
    final BitSet terms = new BitSet();
    boolean odd;

    void add(Row other) {
      columns.xor(other.columns);
      terms.xor(other.terms);
      odd ^= other.odd;
    }
  }

  private final ClauseStore store;
  private final List<Parity> given;
  private final Allowance allowance;

  /** By column, ascending. */
  private final int[] variables;

  /** By column: the row whose first column it is. */
  private final @Nullable Row[] pivots;

  private final ProvenSums provenSums;
  private final int ticksPerAddition;
  private final IntList clause = new IntList();

  ParitySystem(ClauseStore store, List<Parity> given, Allowance allowance) {
    this.store = store;
    this.given = given;
    this.allowance = allowance;
    provenSums = new ProvenSums(given);
    IntList all = new IntList();
    given.forEach(parity -> all.addAll(parity.variables(), 0, parity.variables().length));
    all.sortDistinct();
    variables = Arrays.copyOf(all.array(), all.size());
    pivots = new Row[variables.length];
    ticksPerAddition = 1 + (variables.length + given.size()) / BITS_PER_TICK;
  }

  /** Returns the bits that the rows may come to. */
  long size() {
    return (long) given.size() * (variables.length + given.size());
  }

  void solve() {
    for (int i = 0; i < given.size(); i++) {
      if (allowance.isSpent()) {
        return;
      }
      insert(i);
    }
    Map<BitSet, Row> byRest = new HashMap<>();
    for (int column = pivots.length - 1; column >= 0 && !store.isContradictory(); column--) {
      Row row = pivots[column];
      if (row != null) {
        satisfy(row, column);
        if (!allowance.isSpent()) {
          reduce(row, column);
          conclude(row, column, byRest);
        }
      }
    }
  }

  private void insert(int term) {
    Row row = new Row();
    for (int variable : given.get(term).variables()) {
      row.columns.set(Arrays.binarySearch(variables, variable));
    }
    row.terms.set(term);
    row.odd = given.get(term).odd();
    for (int at = row.columns.nextSetBit(0); at >= 0; at = row.columns.nextSetBit(at)) {
      allowance.spend(ticksPerAddition);
      Row pivot = pivots[at];
      if (pivot == null) {
        pivots[at] = row;
        return;
      }
      row.add(pivot);
    }
    if (row.odd) {
      derive(row);
    }
  }

  /** The later columns have their values. */
  private void satisfy(Row row, int column) {
    boolean value = row.odd;
    for (int at = column; (at = row.columns.nextSetBit(at + 1)) >= 0; ) {
      value ^= store.assignment.savedValue(variables[at]);
    }
    store.assignment.setSavedValue(variables[column], value);
  }

  /** The rows of the later columns are reduced, so adding one brings no other pivot in. */
  private void reduce(Row row, int column) {
    for (int at = column; (at = row.columns.nextSetBit(at + 1)) >= 0; ) {
      Row pivot = pivots[at];
      if (pivot != null) {
        allowance.spend(ticksPerAddition);
        row.add(pivot);
      }
    }
    allowance.spend(ticksPerAddition + row.columns.cardinality() / 4);
  }

  /** Two rows that differ in their pivots alone make those equivalent. */
  private void conclude(Row row, int column, Map<BitSet, Row> byRest) {
    if (row.columns.cardinality() <= 2) {
      derive(row);
      return;
    }
    BitSet rest = (BitSet) row.columns.clone();
    rest.clear(column);
    Row twin = byRest.putIfAbsent(rest, row);
    if (twin != null) {
      Row sum = new Row();
      sum.add(row);
      sum.add(twin);
      derive(sum);
    }
  }

  private void derive(Row row) {
    // No tick passes during the proof, so a limit in ticks ends a call alike without one.
    if (store.budget.poll()) {
      return;
    }
    if (store.proof.isOn()) {
      Parity sum = new Parity(row.columns.stream().map(at -> variables[at]).toArray(), row.odd);
      ParityProof.whileProved(store, provenSums.shorten(row.terms, sum), () -> addClauses(row));
    } else {
      addClauses(row);
    }
    allowance.spend(TICKS_PER_TERM * row.terms.cardinality());
  }

  private void addClauses(Row row) {
    store.counters.count(Counter.PARITY_CONCLUSIONS);
    if (row.columns.isEmpty()) {
      store.contradict();
      return;
    }
    int first = 2 * variables[row.columns.nextSetBit(0)] + (row.odd ? 0 : 1);
    if (row.columns.cardinality() == 1) {
      store.fix(first);
      return;
    }
    for (int sign = 0; sign < 2; sign++) {
      clause.clear();
      clause.add(first ^ sign);
      clause.add(2 * variables[row.columns.length() - 1] + sign);
      store.derive(clause);
    }
  }
}
