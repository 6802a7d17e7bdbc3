package org.keelsat.core.session;

import org.keelsat.core.store.Formula;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.Loops;

/**
 * Gives many of the user's numbers their external variables, and creates the new ones together
 * afterwards. So its loops make no calls, and every table grows once.
 */
final class BulkNumbering {
  private static final int LITERAL_STRIDE = 32;

  /** By number: the external variable plus one, or 0 for none. It has every number to be met. */
  private final int[] entries;

  private final int firstNew;

  /** The numbers of the new variables, in their order. */
  private final IntList numbers = new IntList();

  private int externalCount;

  BulkNumbering(int[] entries, int externalCount) {
    this.entries = entries;
    this.externalCount = externalCount;
    firstNew = externalCount;
  }

  void enterUpTo(int last) {
    numbers.reserve(last);
    for (int before = 0; before < last; before += Capacity.STRIDE) {
      enter(before, Math.min(last, before + Capacity.STRIDE));
    }
  }

  void enterAll(int[] dimacs, int greatest) {
    numbers.reserve(Math.min(dimacs.length, greatest));
    int[] fresh = numbers.array();
    for (int from = 0, to; from < dimacs.length; from = to) {
      to = Loops.strideEnd(from, dimacs.length, LITERAL_STRIDE);
      enter(dimacs, from, to, fresh);
    }
  }

  /** Does what {@link UserVariables#translate} says. */
  int translate(int[] dimacs, int[] starts, int extra, int[] words, int from) {
    int count = starts.length - 1;
    int at = from;
    for (int first = 0; first < count; first += Capacity.STRIDE) {
      int last = Math.min(count, first + Capacity.STRIDE);
      numbers.reserve((long) externalCount - firstNew + starts[last] - starts[first]);
      at = translate(dimacs, starts, first, last, extra, words, at);
    }
    return at;
  }

  void createIn(Formula formula) {
    formula.addVariables(numbers.array(), externalCount - firstNew);
  }

  private void enter(int before, int last) {
    int[] fresh = numbers.array();
    for (int number = before + 1; number <= last; number++) {
      if (entries[number] == 0) {
        fresh[externalCount - firstNew] = number;
        entries[number] = ++externalCount;
      }
    }
  }

  private void enter(int[] dimacs, int from, int to, int[] fresh) {
    int[] known = entries;
    for (int i = from; i != to; i = (i + 1) & Integer.MAX_VALUE) {
      int sign = dimacs[i] >> 31;
      int number = (dimacs[i] ^ sign) - sign;
      if (known[number] == 0) {
        fresh[externalCount - firstNew] = number;
        known[number] = ++externalCount;
      }
    }
  }

  private int translate(
      int[] dimacs, int[] starts, int first, int last, int extra, int[] words, int from) {
    int[] known = entries;
    int[] fresh = numbers.array();
    int at = from;
    for (int clause = first; clause != last; clause = Loops.next(clause)) {
      int end = starts[clause + 1];
      words[at++] = end - starts[clause] + extra;
      for (int i = starts[clause]; i != end; i = Loops.next(i)) {
        int sign = dimacs[i] >> 31;
        int number = (dimacs[i] ^ sign) - sign;
        if (known[number] == 0) {
          fresh[externalCount - firstNew] = number;
          known[number] = ++externalCount;
        }
        words[at++] = 2 * known[number] - 2 - sign;
      }
      at += extra;
    }
    return at;
  }
}
