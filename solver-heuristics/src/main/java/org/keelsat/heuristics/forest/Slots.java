package org.keelsat.heuristics.forest;

import org.keelsat.Cnf;

/** Gives variables small indices, in memory that follows the formula and not its largest number. */
final class Slots {
  private static final int MOST_DIRECT = 1 << 29;

  private final boolean direct;

  /** Open addressing, at most half full: a variable above its slot in each entry, or 0. */
  private long[] table = new long[16];

  private int count;

  Slots(Cnf formula) {
    long literals = 0;
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      literals += formula.clauseSize(clause);
    }
    direct = formula.variableCount() <= Math.min(literals, MOST_DIRECT);
    count = direct ? formula.variableCount() : 0;
  }

  /** Returns a number above every slot so far. */
  int count() {
    return count;
  }

  int of(int literal) {
    return direct ? Math.abs(literal) - 1 : lookUp(Math.abs(literal));
  }

  private int lookUp(int variable) {
    int place = placeOf(variable);
    if (table[place] != 0) {
      return (int) table[place];
    }
    table[place] = ((long) variable << 32) | count;
    if (++count > table.length / 2) {
      long[] old = table;
      table = new long[2 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          table[placeOf((int) (entry >> 32))] = entry;
        }
      }
    }
    return count - 1;
  }

  private int placeOf(int variable) {
    int place = (int) ((variable * 0x9e3779b97f4a7c15L) >>> 33) & (table.length - 1);
    while (table[place] != 0 && table[place] >> 32 != variable) {
      place = (place + 1) & (table.length - 1);
    }
    return place;
  }
}
