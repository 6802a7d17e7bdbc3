package org.keelsat.internal.io;

import java.util.ArrayList;
import java.util.List;

/**
 * Clauses in blocks of growing size. A full block stays where it is: growing one array would take
 * twice the memory.
 */
public final class ClauseBuffer {
  /** Up to this many words a new block holds as much as all before it, and later a quarter. */
  private static final int SMALL = 1 << 13;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Block(int[] literals, int[] starts, int clauseCount) {
    int literalCount() {
      return starts[clauseCount] - starts[0];
    }
  }

  private final List<Block> full = new ArrayList<>();
  private int clausesInFull;

  /** The last block. Its first literal has the place {@code starts[0]} in the whole formula. */
  private int[] literals = new int[64];

  /** Its clause {@code i} spans the places {@code starts[i]} up to {@code starts[i + 1]}. */
  private int[] starts = new int[16];

  private int clauseCount;
  private int largestVariable;

  /**
   * Adds the valid literals at the start of an array.
   *
   * @throws IllegalStateException if the formula would pass its limit of size
   */
  public void add(int[] clause, int size) {
    if (size > literals.length - used() || clauseCount + 1 == starts.length) {
      openBlock(size);
    }
    int start = used();
    for (int i = 0; i < size; i++) {
      assert clause[i] != 0 && clause[i] != Integer.MIN_VALUE;
      largestVariable = Math.max(largestVariable, Math.abs(clause[i]));
      literals[start + i] = clause[i];
    }
    starts[clauseCount + 1] = starts[clauseCount] + size;
    clauseCount++;
  }

  /** Returns all literals, clause after clause. */
  public int[] copyLiterals() {
    int[] all = new int[starts[clauseCount]];
    for (Block block : full) {
      System.arraycopy(block.literals, 0, all, block.starts[0], block.literalCount());
    }
    System.arraycopy(literals, 0, all, starts[0], used());
    return all;
  }

  /** Returns where each clause starts, and where the last one ends. */
  public int[] copyStarts() {
    int[] all = new int[clausesInFull + clauseCount + 1];
    int copied = 0;
    for (Block block : full) {
      System.arraycopy(block.starts, 0, all, copied, block.clauseCount);
      copied += block.clauseCount;
    }
    System.arraycopy(starts, 0, all, copied, clauseCount + 1);
    return all;
  }

  /** Returns the largest variable in a clause, or 0. */
  public int largestVariable() {
    return largestVariable;
  }

  /** Returns how many literals the last block holds. */
  private int used() {
    return starts[clauseCount] - starts[0];
  }

  private void openBlock(int firstSize) {
    int literalsBefore = starts[clauseCount];
    int clausesBefore = clausesInFull + clauseCount;
    int[] nextLiterals = new int[room(literalsBefore, firstSize, "literals")];
    int[] nextStarts = new int[room(clausesBefore, 1, "clauses") + 1];
    nextStarts[0] = literalsBefore;
    full.add(new Block(literals, starts, clauseCount));
    clausesInFull = clausesBefore;
    literals = nextLiterals;
    starts = nextStarts;
    clauseCount = 0;
  }

  private static int room(int before, int needed, String what) {
    int most = DimacsGrammar.MAX_SIZE;
    if (needed > most - before) {
      throw new IllegalStateException("a formula holds at most " + most + " " + what);
    }
    int usual = Math.max(Math.min(before, SMALL), before / 4);
    return Math.min(most - before, Math.max(needed, usual));
  }
}
