package org.keelsat.internal.encode;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * A weighted sum in binary, by full adders (Warners, 1998): linear in the weights' bits, but it
 * propagates little. It is built once, and can then be compared with any number of bounds.
 */
public final class Adder {
  private final IntSupplier helpers;
  private final Consumer<int[]> definitions;

  /** The sum's literals, lowest bit first, with 0 for a bit that is never set. */
  private final int[] bits;

  /**
   * Adds up the positive weights of the literals that hold. Their total must fit a long.
   *
   * @param helpers makes a new variable
   * @param definitions takes the clauses, in an array that may be used again
   */
  public Adder(int[] literals, long[] weights, IntSupplier helpers, Consumer<int[]> definitions) {
    this(
        literals,
        Arrays.stream(weights).mapToObj(BigInteger::valueOf).toList(),
        helpers,
        definitions);
  }

  /** Does the same for weights of any size. */
  Adder(
      int[] literals, List<BigInteger> weights, IntSupplier helpers, Consumer<int[]> definitions) {
    this.helpers = helpers;
    this.definitions = definitions;
    bits = new int[weights.stream().reduce(BigInteger.ZERO, BigInteger::add).bitLength()];
    Deque<Integer> carries = new ArrayDeque<>();
    for (int bit = 0; bit < bits.length; bit++) {
      Deque<Integer> column = new ArrayDeque<>();
      for (int i = 0; i < literals.length; i++) {
        if (weights.get(i).testBit(bit)) {
          column.add(literals[i]);
        }
      }
      // Carries come last, which keeps the network shallow.
      column.addAll(carries);
      carries.clear();
      bits[bit] = addUp(column, carries);
    }
  }

  /** Estimates the clauses: a full adder for each bit that is set. */
  static double cost(long[] weights) {
    return 14.0 * Arrays.stream(weights).map(Long::bitCount).sum();
  }

  static void requireAtMost(Output out, Terms terms, long bound) {
    new Adder(terms.literals, terms.weights, out::helper, out::define).atMost(bound, out::require);
  }

  /** Hands out the clauses that keep the sum within a bound, which is less than the total. */
  public void atMost(long bound, Consumer<int[]> clauses) {
    atMost(BigInteger.valueOf(bound), clauses);
  }

  void atMost(BigInteger bound, Consumer<int[]> clauses) {
    assert bound.bitLength() <= bits.length : bound;
    int[] clause = new int[bits.length];
    int size = 0;
    // No bit may exceed the bound's while the bound's higher ones are all matched.
    for (int bit = bits.length - 1; bit >= 0; bit--) {
      boolean allowed = bound.testBit(bit);
      if (bits[bit] != 0) {
        clause[size] = -bits[bit];
        if (allowed) {
          size++;
        } else {
          clauses.accept(Arrays.copyOf(clause, size + 1));
        }
      } else if (allowed) {
        return;
      }
    }
  }

  /** Returns the lowest bit of a column's count, and puts the rest among the carries. */
  private int addUp(Deque<Integer> column, Deque<Integer> carries) {
    while (column.size() > 1) {
      int[] inputs = new int[Math.min(3, column.size())];
      Arrays.setAll(inputs, i -> column.remove());
      column.add(Parity.defineXor(helpers.getAsInt(), inputs, definitions));
      carries.add(atLeastTwo(inputs));
    }
    return column.isEmpty() ? 0 : column.remove();
  }

  private int atLeastTwo(int[] inputs) {
    assert inputs.length == 2 || inputs.length == 3;
    int carry = helpers.getAsInt();
    for (int i = 0; i < inputs.length; i++) {
      int next = inputs[(i + 1) % inputs.length];
      if (inputs.length == 3) {
        define(-inputs[i], -next, carry);
        define(inputs[i], next, -carry);
      } else {
        define(inputs[i], -carry);
      }
    }
    if (inputs.length == 2) {
      define(-inputs[0], -inputs[1], carry);
    }
    return carry;
  }

  private void define(int... clause) {
    definitions.accept(clause);
  }
}
