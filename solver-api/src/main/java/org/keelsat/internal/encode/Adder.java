package org.keelsat.internal.encode;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** A sum in binary, by full adders: linear in the weights' bits, but it propagates little. */
final class Adder {
  private Adder() {}

  static void requireAtMost(Output out, Terms terms, long bound) {
    int[] bits = sum(out, terms);
    int[] clause = new int[bits.length];
    int size = 0;
    // No bit may exceed the bound's while the bound's higher ones are all matched.
    for (int bit = bits.length - 1; bit >= 0; bit--) {
      boolean allowed = ((bound >> bit) & 1) == 1;
      if (bits[bit] != 0) {
        clause[size] = -bits[bit];
        if (allowed) {
          size++;
        } else {
          out.require(Arrays.copyOf(clause, size + 1));
        }
      } else if (allowed) {
        return;
      }
    }
  }

  /** Returns the sum's bits, lowest first, with 0 for one that is never set. */
  private static int[] sum(Output out, Terms terms) {
    int[] bits = new int[Long.SIZE - Long.numberOfLeadingZeros(terms.total)];
    Deque<Integer> carries = new ArrayDeque<>();
    for (int bit = 0; bit < bits.length; bit++) {
      Deque<Integer> column = carries;
      carries = new ArrayDeque<>();
      Arrays.stream(terms.column(bit)).forEach(column::add);
      while (column.size() > 1) {
        int[] inputs = new int[Math.min(3, column.size())];
        Arrays.setAll(inputs, i -> column.remove());
        column.add(Parity.xor(out, inputs));
        carries.add(atLeastTwo(out, inputs));
      }
      bits[bit] = column.isEmpty() ? 0 : column.remove();
    }
    return bits;
  }

  /** Takes two or three inputs. */
  private static int atLeastTwo(Output out, int[] inputs) {
    int carry = out.helper();
    for (int i = 0; i < inputs.length; i++) {
      int next = inputs[(i + 1) % inputs.length];
      if (inputs.length == 3) {
        out.define(-inputs[i], -next, carry);
        out.define(inputs[i], next, -carry);
      } else {
        out.define(inputs[i], -carry);
      }
    }
    if (inputs.length == 2) {
      out.define(-inputs[0], -inputs[1], carry);
    }
    return carry;
  }
}
