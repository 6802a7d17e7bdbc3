package org.keelsat.local.linear;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The values that a branch has fixed, in order, with all that the rows then force. */
final class Box {
  /** By column: both are 0 or 1. */
  final int[] lower;

  final int[] upper;

  private final Program program;
  private final Meter meter;

  /** By row: the least and the most that its sum can still be. */
  private final long[] lowest;

  private final long[] highest;
  private final IntArrayList trail = new IntArrayList();
  private final IntArrayList pending = new IntArrayList();
  private final boolean[] isPending;

  Box(Program program, Meter meter) {
    this.program = program;
    this.meter = meter;
    lower = new int[program.columnCount()];
    upper = new int[program.columnCount()];
    Arrays.fill(upper, 1);
    lowest = new long[program.rows.length];
    highest = new long[program.rows.length];
    isPending = new boolean[program.rows.length];
    for (int row = 0; row < lowest.length; row++) {
      for (long weight : program.rows[row].weights()) {
        lowest[row] += Math.min(0, weight);
        highest[row] += Math.max(0, weight);
      }
      enqueue(row);
    }
  }

  boolean isFree(int column) {
    return lower[column] < upper[column];
  }

  /** Returns how many columns are fixed. */
  int size() {
    return trail.size();
  }

  void fix(int column, int value) {
    assert isFree(column);
    lower[column] = value;
    upper[column] = value;
    trail.add(column);
    shift(column, 1);
    for (int row : program.rowsOf[column]) {
      enqueue(row);
    }
  }

  /** Frees all but the first columns. */
  void undoTo(int size) {
    while (trail.size() > size) {
      int column = trail.popInt();
      shift(column, -1);
      lower[column] = 0;
      upper[column] = 1;
    }
  }

  /** Fixes what the rows force, and returns false if one of them is out of its range. */
  boolean propagate() {
    boolean possible = true;
    while (!pending.isEmpty()) {
      int row = pending.popInt();
      isPending[row] = false;
      possible = possible && propagate(row);
    }
    return possible;
  }

  private boolean propagate(int index) {
    Program.Row row = program.rows[index];
    long toLose = highest[index] - row.least();
    long toGain = row.most() - lowest[index];
    if (toLose < 0 || toGain < 0 || row.least() > row.most()) {
      return false;
    } else if (Math.min(toLose, toGain) < program.heaviest[index]) {
      meter.count(row.columns().length);
      for (int i = 0; i < row.columns().length; i++) {
        long weight = row.weights()[i];
        if (isFree(row.columns()[i]) && Math.abs(weight) > Math.min(toLose, toGain)) {
          fix(row.columns()[i], (Math.abs(weight) > toLose) == (weight > 0) ? 1 : 0);
        }
      }
    }
    return true;
  }

  private void shift(int column, int direction) {
    int[] rows = program.rowsOf[column];
    meter.count(4 + 2 * rows.length);
    for (int i = 0; i < rows.length; i++) {
      long weight = program.weightsOf[column][i];
      long change = lower[column] == 1 ? weight : -weight;
      (change > 0 ? lowest : highest)[rows[i]] += direction * change;
    }
  }

  private void enqueue(int row) {
    if (!isPending[row]) {
      isPending[row] = true;
      pending.add(row);
    }
  }
}
