package org.keelsat.local.linear;

import java.util.Arrays;
import java.util.List;

/**
 * Minimise a constant and the costs of the columns that are 1, where each row's sum lies within its
 * range. All numbers are exact, and nobody changes them.
 */
public final class Program {
  /** The columns ascend, and the range is within what they can reach. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Row(int[] columns, long[] weights, long least, long most) {}

  final Row[] rows;
  final long[] costs;
  final long constant;

  /** By column: its variable in the kernel. */
  final int[] variables;

  /** By column: the rows that it is in, and its weight in each. */
  final int[][] rowsOf;

  final long[][] weightsOf;

  /** By row: its largest weight, without the sign. */
  final long[] heaviest;

  Program(List<Row> rows, long[] costs, long constant, int[] variables) {
    this.rows = rows.toArray(new Row[0]);
    this.costs = costs;
    this.constant = constant;
    this.variables = variables;
    int[] uses = new int[costs.length];
    for (Row row : rows) {
      for (int column : row.columns) {
        uses[column]++;
      }
    }
    rowsOf = new int[costs.length][];
    weightsOf = new long[costs.length][];
    for (int column = 0; column < costs.length; column++) {
      rowsOf[column] = new int[uses[column]];
      weightsOf[column] = new long[uses[column]];
    }
    heaviest = new long[rows.size()];
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      for (int i = 0; i < row.columns.length; i++) {
        int use = --uses[row.columns[i]];
        rowsOf[row.columns[i]][use] = index;
        weightsOf[row.columns[i]][use] = row.weights[i];
        heaviest[index] = Math.max(heaviest[index], Math.abs(row.weights[i]));
      }
    }
  }

  int columnCount() {
    return costs.length;
  }

  /** Returns a cost that no assignment is above. */
  public long highestCost() {
    return constant + Arrays.stream(costs).filter(cost -> cost > 0).sum();
  }
}
