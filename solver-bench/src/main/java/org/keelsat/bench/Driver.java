package org.keelsat.bench;

/** One Java solver behind the few calls that the benchmarks make. Literals are DIMACS ints. */
interface Driver {
  /** Announces variables 1 to {@code count}, once, before the first clause. */
  void declare(int count);

  /** Adds a clause, and leaves the array as it is. */
  void add(int[] clause);

  /** Tells whether there is a model in which the assumptions hold. */
  boolean solve(int... assumptions);

  /** Reads a variable in the model of the last solve. */
  boolean isTrue(int variable);
}
