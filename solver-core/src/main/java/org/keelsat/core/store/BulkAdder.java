package org.keelsat.core.store;

import org.keelsat.core.util.Loops;

/**
 * Appends one formula of a user's to the arena at level 0, straight from its DIMACS literals and
 * without what is fixed. It takes only plain clauses.
 */
public final class BulkAdder {
  /** With more clauses for each call, the JIT would compile the loop first, and then the method. */
  private static final int STRIDE = 8;

  private final Formula formula;
  private final int[] dimacs;
  private final int[] starts;
  private final int[] entries;

  /** The formula's arrays and sizes during one run: fetching them would cost more than the work. */
  private int[] internals = {};

  private byte[] values = {};
  private int[] metAt = {};
  private int[] words = {};
  private int[] listed = {};
  private int top;
  private int count;

  /** Negative unless the clause that has ended a stride is plain, with one literal left. */
  private int refusal;

  /** The sign bit is set while a proof is written. */
  private int proving;

  /**
   * Clause {@code i} spans {@code starts[i]} up to {@code starts[i + 1]}. The entries have, by
   * number, the external variable plus one.
   */
  public BulkAdder(Formula formula, int[] dimacs, int[] starts, int[] entries) {
    this.formula = formula;
    this.dimacs = dimacs;
    this.starts = starts;
    this.entries = entries;
  }

  /**
   * Adds clauses from one on, and returns the first that it did not add: one that would be left
   * empty, repeats a variable, has one that is not searched, or needs a step in the proof.
   *
   * @param stamps by internal variable: anything; it only risks a needless stop
   */
  public int addFrom(int first, int[] stamps) {
    int last = starts.length - 1;
    Arena arena = formula.arena;
    arena.reserveClauses(last - first, starts[last] - starts[first]);
    internals = formula.variables.internals();
    values = formula.assignment.values();
    metAt = stamps;
    words = arena.words();
    listed = arena.clauses().array();
    top = arena.extent();
    count = arena.clauses().size();
    proving = formula.proof.isOn() ? -1 : 0;
    int next = first;
    while (next != last) {
      int end = Loops.strideEnd(next, last, STRIDE);
      next = add(next, end);
      if (next != end) {
        if (refusal < 0) {
          break;
        }
        formula.addUnit(words[top - Arena.FLAGS]);
        next++;
      }
    }
    formula.addWritten(count, top);
    return next;
  }

  // All reasons to stop are sign bits of one int. A branch for each would be a recompilation when
  // first taken. The masks hide the counting from the JIT, as in Loops.
  private int add(int from, int to) {
    int clause = from;
    for (; clause != to; clause = (clause + 1) & Integer.MAX_VALUE) {
      int begin = starts[clause];
      int end = starts[clause + 1];
      int start = top - Arena.FLAGS;
      int stop = 0;
      int satisfied = 0;
      int size = 0;
      for (int i = begin; i != end; i = (i + 1) & Integer.MAX_VALUE) {
        int sign = dimacs[i] >> 31;
        int variable = internals[entries[(dimacs[i] ^ sign) - sign] - 1];
        stop |= variable;
        variable &= ~(variable >> 31);
        int age = metAt[variable] ^ ~clause;
        stop |= (age - 1) & ~age;
        metAt[variable] = ~clause;
        int literal = 2 * variable - sign;
        int value = values[literal];
        words[start + size] = literal;
        satisfied |= -value;
        size += ~value & 1;
      }
      stop |= ~satisfied & ((size - 1) | (proving & (size - end + begin)));
      if ((stop | (~satisfied & (size - 2))) < 0) {
        refusal = stop;
        break;
      }
      words[start + Arena.FLAGS] = 0;
      words[start + Arena.SEARCH_POSITION] = 2;
      words[start + Arena.SIZE] = size;
      listed[count] = start;
      int kept = ~satisfied >> 31;
      count -= kept;
      top += (size - Arena.FLAGS) & kept;
    }
    return clause;
  }
}
