package org.keelsat.local.problem;

/** A table turned round: for each key, such as a literal, the rows that have it, ascending. */
public final class InvertedIndex {
  public final int[] rows;

  /** The rows of {@code key} span {@code starts[key]} up to {@code starts[key + 1]}. */
  public final int[] starts;

  /** Indexes the keys of rows that lie one after the other, as a problem's clauses do. */
  public InvertedIndex(
      int[] keys, int[] rowStarts, int rowCount, int keyCount, MaxSatBudget budget) {
    rows = new int[rowStarts[rowCount]];
    starts = new int[keyCount + 1];
    for (int i = 0; i < rows.length; i++) {
      starts[keys[i]]++;
      budget.poll(0);
    }
    for (int key = 0; key < keyCount; key++) {
      starts[key + 1] += starts[key];
    }
    for (int row = rowCount - 1; row >= 0; row--) {
      for (int i = rowStarts[row]; i < rowStarts[row + 1]; i++) {
        rows[--starts[keys[i]]] = row;
      }
      budget.poll(rowStarts[row + 1] - rowStarts[row]);
    }
  }
}
