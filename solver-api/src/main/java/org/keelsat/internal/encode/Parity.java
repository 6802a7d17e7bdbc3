package org.keelsat.internal.encode;

import java.util.Arrays;
import java.util.function.Consumer;

/** XOR constraints, cut into a balanced tree of short ones. */
public final class Parity {
  /** The most literals in one piece, which takes 2^(WIDTH - 1) clauses. */
  private static final int WIDTH = 4;

  private Parity() {}

  /** Requires that an odd, or else an even, number of the literals hold. */
  public static void require(Output out, int[] literals, boolean odd) {
    int[] queue = Arrays.copyOf(literals, 2 * literals.length);
    int head = 0;
    int tail = literals.length;
    for (; tail - head > WIDTH; head += WIDTH - 1) {
      int[] piece = Arrays.copyOfRange(queue, head, head + WIDTH - 1);
      queue[tail++] = defineXor(out.helper(), piece, out::define);
    }
    spellOut(Arrays.copyOfRange(queue, head, tail), odd, out::require);
  }

  /** Makes a helper equal the XOR of a few literals, and returns it. */
  static int defineXor(int helper, int[] inputs, Consumer<int[]> sink) {
    int[] literals = Arrays.copyOf(inputs, inputs.length + 1);
    literals[inputs.length] = helper;
    spellOut(literals, false, sink);
    return helper;
  }

  /** Forbids each assignment of the wrong parity by a clause. */
  private static void spellOut(int[] literals, boolean odd, Consumer<int[]> sink) {
    int[] clause = new int[literals.length];
    for (int assignment = 0; assignment < 1 << literals.length; assignment++) {
      if ((Integer.bitCount(assignment) % 2 == 1) != odd) {
        for (int i = 0; i < clause.length; i++) {
          clause[i] = ((assignment >> i) & 1) == 1 ? -literals[i] : literals[i];
        }
        sink.accept(clause);
      }
    }
  }
}
