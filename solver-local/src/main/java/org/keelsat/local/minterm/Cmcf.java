package org.keelsat.local.minterm;

import java.util.Arrays;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.InvertedIndex;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * A formula in conjunctive minterm canonical form (Chen, 2018, section 5.2.2): blocks of
 * consecutive clauses, each as the set of its satisfying assignments.
 *
 * <p>A block has at most six variables, so that set is one long, and memory is linear in the
 * formula. Its bit {@code r} stands for the minterm that gives the variable at position {@code i}
 * bit {@code i} of {@code r}. A longer clause is split with helper variables.
 */
final class Cmcf {
  static final int WIDTH = 6;

  /** By position: the minterms in which its variable is true. */
  static final long[] COLUMNS = {
    0xAAAAAAAAAAAAAAAAL,
    0xCCCCCCCCCCCCCCCCL,
    0xF0F0F0F0F0F0F0F0L,
    0xFF00FF00FF00FF00L,
    0xFFFF0000FFFF0000L,
    0xFFFFFFFF00000000L
  };

  private static final int MOST_BLOCKS = 100_000_000;

  /** The problem's variables, and then the helpers. */
  int variableCount;

  int blockCount;

  /** Those of block {@code b} start at {@code WIDTH * b}. */
  int[] variables = new int[WIDTH];

  byte[] sizes = new byte[1];
  long[] minterms = new long[1];

  /** Transforms the problem's first clauses. No block is without a minterm. */
  Cmcf(FlatInstance problem, int clauseCount, MaxSatBudget budget) {
    variableCount = problem.variableCount;
    int[] piece = new int[WIDTH];
    for (int clause = 0; clause < clauseCount; clause++) {
      int size = 0;
      for (int i = problem.starts[clause]; i < problem.starts[clause + 1]; i++) {
        if (size == WIDTH - 1 && i + 1 < problem.starts[clause + 1]) {
          piece[size] = 2 * variableCount;
          add(piece, WIDTH);
          piece[0] = 2 * variableCount++ + 1;
          size = 1;
        }
        piece[size++] = problem.literals[i];
        budget.poll(WIDTH);
      }
      add(piece, size);
    }
  }

  /** Returns the set of all minterms over this many variables. */
  static long allMinterms(int size) {
    return -1L >>> (Long.SIZE - (1 << size));
  }

  int variable(int block, int position) {
    return variables[WIDTH * block + position];
  }

  /** Returns a variable's position in a block, or -1. */
  int position(int block, int variable) {
    int position = sizes[block] - 1;
    while (position >= 0 && variable(block, position) != variable) {
      position--;
    }
    return position;
  }

  /** Lists the blocks of each variable, as they are now. */
  InvertedIndex blocksByVariable(MaxSatBudget budget) {
    int[] starts = new int[blockCount + 1];
    int[] packed = new int[WIDTH * blockCount];
    for (int block = 0; block < blockCount; block++) {
      System.arraycopy(variables, WIDTH * block, packed, starts[block], sizes[block]);
      starts[block + 1] = starts[block] + sizes[block];
      budget.poll(0);
    }
    return new InvertedIndex(packed, starts, blockCount, variableCount, budget);
  }

  private void add(int[] clause, int size) {
    if (blockCount == 0 || !join(blockCount - 1, clause, size)) {
      openBlock();
      join(blockCount - 1, clause, size);
    }
  }

  /** Tells whether the block had room for the clause, and a minterm that satisfies it. */
  private boolean join(int block, int[] clause, int size) {
    int width = sizes[block];
    long table = minterms[block];
    long satisfying = 0;
    for (int i = 0; i < size; i++) {
      int position = position(block, clause[i] >> 1);
      if (position < 0 && width == WIDTH) {
        return false;
      } else if (position < 0) {
        table |= table << (1 << width);
        position = width++;
        variables[WIDTH * block + position] = clause[i] >> 1;
      }
      satisfying |= (clause[i] & 1) == 0 ? COLUMNS[position] : ~COLUMNS[position];
    }
    if ((table & satisfying) == 0) {
      return false;
    }
    sizes[block] = (byte) width;
    minterms[block] = table & satisfying;
    return true;
  }

  private void openBlock() {
    if (blockCount == MOST_BLOCKS) {
      throw new IllegalStateException("minterm search takes at most " + MOST_BLOCKS + " blocks");
    } else if (blockCount == sizes.length) {
      int room = Math.min(MOST_BLOCKS, blockCount + blockCount / 2 + 1);
      variables = Arrays.copyOf(variables, WIDTH * room);
      sizes = Arrays.copyOf(sizes, room);
      minterms = Arrays.copyOf(minterms, room);
    }
    minterms[blockCount++] = allMinterms(0);
  }
}
