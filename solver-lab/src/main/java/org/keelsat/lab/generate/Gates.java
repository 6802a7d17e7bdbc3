package org.keelsat.lab.generate;

import java.util.Arrays;
import java.util.function.Consumer;

/** Defines new variables as gates. Each gate's clauses stand together. */
final class Gates {
  private final Consumer<int[]> sink;
  private int variables;
  private int clauses;

  Gates(int inputs, Consumer<int[]> sink) {
    this.variables = inputs;
    this.sink = sink;
  }

  int variables() {
    return variables;
  }

  int clauses() {
    return clauses;
  }

  void require(int... clause) {
    clauses++;
    sink.accept(clause);
  }

  int and(int a, int b) {
    int output = ++variables;
    require(-a, -b, output);
    require(a, -output);
    require(b, -output);
    return output;
  }

  int majority(int a, int b, int c) {
    int output = ++variables;
    for (int sign = -1; sign <= 1; sign += 2) {
      require(sign * a, sign * b, -sign * output);
      require(sign * a, sign * c, -sign * output);
      require(sign * b, sign * c, -sign * output);
    }
    return output;
  }

  int choice(int condition, int then, int otherwise) {
    int output = ++variables;
    for (int sign = -1; sign <= 1; sign += 2) {
      require(-condition, sign * then, -sign * output);
      require(condition, sign * otherwise, -sign * output);
    }
    return output;
  }

  /** Has one clause for each row of the truth table. */
  int parity(int... inputs) {
    int output = ++variables;
    for (int row = 0; row < (1 << inputs.length); row++) {
      int[] clause = Arrays.copyOf(inputs, inputs.length + 1);
      for (int i = 0; i < inputs.length; i++) {
        clause[i] *= ((row >> i) & 1) == 1 ? -1 : 1;
      }
      clause[inputs.length] = Integer.bitCount(row) % 2 == 1 ? output : -output;
      require(clause);
    }
    return output;
  }
}
