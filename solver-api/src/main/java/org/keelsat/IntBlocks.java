package org.keelsat;

import java.util.ArrayList;
import java.util.List;
import org.keelsat.internal.io.DimacsGrammar;

/**
 * A formula's literals or clause starts, in blocks of growing size. A full block stays where it is:
 * growing one array would take twice the memory.
 */
final class IntBlocks {
  /** Up to this many ints a new block holds as much as all before it, and later a quarter. */
  private static final int SMALL = 1 << 13;

  private final int most;
  private final List<int[]> full = new ArrayList<>();
  private int sizeOfFull;
  private int[] last = new int[16];
  private int used;

  IntBlocks(int most) {
    this.most = most;
  }

  void checkRoom(int count) {
    if (count > most - size()) {
      throw new IllegalStateException(
          "a formula holds at most " + DimacsGrammar.MAX_SIZE + " literals, and as many clauses");
    }
  }

  void add(int value) {
    if (used == last.length) {
      openBlock();
    }
    last[used++] = value;
  }

  int size() {
    return sizeOfFull + used;
  }

  int[] toArray() {
    int[] all = new int[size()];
    int copied = 0;
    for (int[] block : full) {
      System.arraycopy(block, 0, all, copied, block.length);
      copied += block.length;
    }
    System.arraycopy(last, 0, all, copied, used);
    return all;
  }

  private void openBlock() {
    checkRoom(1);
    int usual = Math.max(Math.min(size(), SMALL), size() / 4);
    int[] next = new int[Math.min(usual, most - size())];
    full.add(last);
    sizeOfFull += used;
    last = next;
    used = 0;
  }
}
