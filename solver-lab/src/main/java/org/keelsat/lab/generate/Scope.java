package org.keelsat.lab.generate;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.keelsat.lab.generate.Tokens.Token;

/** What the parsers know at one place of a program: its variables, and its unrolled size. */
final class Scope {
  private static final int MAX_VARIABLES = 10_000;

  /** Operations times bits. Each takes at most 14 clauses. */
  private static final int MAX_UNROLLED_BITS = 2_000_000;

  private final Tokens tokens;
  private final int bits;
  private final Map<String, Integer> slots = new HashMap<>();
  private long operations;

  /** The slots that have a value on every path to here. */
  BitSet assigned = new BitSet();

  /** The slots that the innermost branch or {@code while} has set so far. */
  BitSet written = new BitSet();

  /** How many copies of this place the loops around it make. */
  long copies = 1;

  Scope(Tokens tokens, int bits) {
    this.tokens = tokens;
    this.bits = bits;
  }

  int slots() {
    return slots.size();
  }

  boolean knows(Token name) {
    return slots.containsKey(name.text());
  }

  int read(Token name) {
    Integer slot = slots.get(name.text());
    if (slot == null) {
      throw tokens.fault(name, name.text() + " has no value yet; assign one, or make it an input");
    } else if (!assigned.get(slot)) {
      throw tokens.fault(name, name.text() + " has no value on some path to here");
    }
    return slot;
  }

  int write(Token name) {
    int slot = slots.computeIfAbsent(name.text(), unused -> slots.size());
    if (slot >= MAX_VARIABLES) {
      throw tokens.fault(name, "a program has at most " + MAX_VARIABLES + " variables");
    }
    assigned.set(slot);
    written.set(slot);
    return slot;
  }

  long operations() {
    return operations;
  }

  /** Counts operations at this place, once for each of its copies. */
  void charge(Token at, long count) {
    int most = MAX_UNROLLED_BITS / bits;
    if (count > most || operations + count * copies > most) {
      throw tokens.fault(
          at,
          "with its loops unrolled, the program passes the limit of "
              + most
              + " operations on "
              + bits
              + " bits; use fewer rounds or fewer bits");
    }
    operations += count * copies;
  }
}
