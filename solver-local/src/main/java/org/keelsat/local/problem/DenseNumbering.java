package org.keelsat.local.problem;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;

/**
 * Numbers the variables that occur from 0 up. Memory follows the clauses: a table serves the small
 * numbers, in their order, and hash maps the rest.
 */
final class DenseNumbering {
  /** Many small maps, as the growth of one large map could not be interrupted. */
  private static final int SHARDS = 251;

  private final int largest;
  private final int[] table;
  private Int2IntMap @Nullable [] shards;
  private int count;

  DenseNumbering(Cnf hard, Cnf soft, long literalCount, MaxSatBudget budget) {
    largest = Math.max(hard.variableCount(), soft.variableCount());
    table = new int[(int) Math.min(largest, 2 * literalCount) + 1];
    mark(hard, budget);
    mark(soft, budget);
    for (int number = 1; number < table.length; number++) {
      if (table[number] != 0) {
        table[number] = ++count;
      }
    }
  }

  int count() {
    return count;
  }

  /** Returns the largest number that is declared. */
  int largest() {
    return largest;
  }

  /** Returns the user's numbers that occur. */
  int[] numbers() {
    IntStream small = IntStream.range(1, table.length).filter(number -> table[number] != 0);
    IntStream large =
        shards == null
            ? IntStream.empty()
            : Arrays.stream(shards).flatMapToInt(shard -> shard.keySet().intStream());
    return IntStream.concat(small, large).toArray();
  }

  /** Returns the variable for a user's positive number, or -1 if that is in no clause. */
  int variable(int number) {
    if (number < table.length) {
      return table[number] - 1;
    }
    return shards == null ? -1 : shards[number % SHARDS].get(number) - 1;
  }

  private void mark(Cnf formula, MaxSatBudget budget) {
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      budget.poll(markClause(formula, clause));
    }
  }

  private int markClause(Cnf formula, int clause) {
    int size = formula.clauseSize(clause);
    for (int position = 0; position < size; position++) {
      int number = Math.abs(formula.literal(clause, position));
      if (number < table.length) {
        table[number] = 1;
      } else {
        addLarge(number);
      }
    }
    return size;
  }

  private void addLarge(int number) {
    if (shards == null) {
      shards = new Int2IntMap[SHARDS];
      Arrays.setAll(shards, shard -> new Int2IntOpenHashMap(2));
    }
    if (shards[number % SHARDS].putIfAbsent(number, count + 1) == 0) {
      count++;
    }
  }
}
