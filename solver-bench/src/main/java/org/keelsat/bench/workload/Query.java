package org.keelsat.bench.workload;

/** One question of the query workload, as docs/benchmarks.md defines it. */
public final class Query {
  public final int[] assumptions;

  /** The variable to read from the model, if there is one. */
  public final int variableToRead;

  private Query(int[] assumptions, int variableToRead) {
    this.assumptions = assumptions;
    this.variableToRead = variableToRead;
  }

  /** Returns the first queries over variables 1 to {@code variables}. */
  public static Query[] sequence(int count, int variables) {
    Query[] queries = new Query[count];
    long state = 1;
    for (int i = 0; i < count; i++) {
      state = next(state);
      int[] assumptions = new int[draw(state, 8)];
      for (int j = 0; j < assumptions.length; j++) {
        state = next(state);
        int variable = draw(state, variables);
        assumptions[j] = (state & (1L << 32)) == 0 ? variable : -variable;
      }
      queries[i] = new Query(assumptions, draw(state * 0x9E3779B97F4A7C15L, variables));
    }
    return queries;
  }

  /** Knuth's MMIX generator. */
  private static long next(long state) {
    return state * 6364136223846793005L + 1442695040888963407L;
  }

  private static int draw(long state, int largest) {
    return 1 + (int) ((state >>> 33) % largest);
  }
}
