package org.keelsat.core.simplify;

import org.keelsat.core.util.IntList;

/**
 * Gates found in the clauses, numbered from 0. Each has an output literal, input literals, and a
 * function: {@link #AND}, or a truth table whose bit {@code r} is the output when input {@code i}
 * is bit {@code i} of {@code r}.
 */
final class Gates {
  static final int AND = -1;

  /** The inputs are the condition, the value if it holds, and the value if not. */
  static final int IF_THEN_ELSE = 0b1101_1000;

  static final int XOR_OF_THREE = 0b1001_0110;

  private final IntList words = new IntList();
  private final IntList starts = new IntList();

  void add(int function, int output, IntList inputs) {
    starts.add(words.size());
    words.add(function);
    words.add(output);
    words.add(inputs.size());
    words.addAll(inputs.array(), 0, inputs.size());
  }

  int count() {
    return starts.size();
  }

  int function(int gate) {
    return words.get(starts.get(gate));
  }

  int output(int gate) {
    return words.get(starts.get(gate) + 1);
  }

  int arity(int gate) {
    return words.get(starts.get(gate) + 2);
  }

  int input(int gate, int index) {
    return words.get(starts.get(gate) + 3 + index);
  }
}
