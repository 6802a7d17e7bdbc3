package org.keelsat.core.simplify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Tiny formulas of gates, half of them slightly wrong, over the engine's literals. */
final class NearGates {
  static final int INPUTS = 6;
  static final int VARIABLES = 10;

  private final Random random;
  private final List<int[]> clauses = new ArrayList<>();

  private NearGates(Random random) {
    this.random = random;
  }

  /** Gates often have the kind and inputs of the one before, which congruence looks for. */
  static List<int[]> draw(Random random) {
    NearGates formula = new NearGates(random);
    int kind = 0;
    int[] inputs = {};
    for (int output = INPUTS; output < VARIABLES; output++) {
      if (inputs.length == 0 || random.nextBoolean()) {
        kind = random.nextInt(3);
        inputs = formula.literals(kind == 1 ? 3 : 1 + random.nextInt(4), output);
      }
      formula.addGate(kind, 2 * output + random.nextInt(2), inputs);
      for (int uses = random.nextInt(4); uses > 0; uses--) {
        formula.add(2 * output + random.nextInt(2), formula.literals(1 + uses % 3, INPUTS));
      }
    }
    for (int left = random.nextInt(3); left > 0; left--) {
      formula.clauses.add(formula.literals(1 + random.nextInt(3), VARIABLES));
    }
    return formula.clauses;
  }

  private void addGate(int kind, int output, int[] inputs) {
    int first = clauses.size();
    if (kind == 0) {
      Arrays.stream(inputs).forEach(input -> add(output ^ 1, input));
      add(output, Arrays.stream(inputs).map(input -> input ^ 1).toArray());
    } else if (kind == 1) {
      for (int sign = 0; sign < 2; sign++) {
        add(output ^ sign, inputs[0] ^ 1, inputs[1] ^ sign ^ 1);
        add(output ^ sign, inputs[0], inputs[2] ^ sign ^ 1);
      }
    } else {
      for (int signs = 0; signs < 1 << inputs.length; signs++) {
        int[] row = inputs.clone();
        for (int i = 0; i < row.length; i++) {
          row[i] ^= (signs >> i) & 1;
        }
        add(output ^ (Integer.bitCount(signs) & 1), row);
      }
    }
    while (clauses.size() > first && random.nextBoolean()) {
      damage(first + random.nextInt(clauses.size() - first));
    }
  }

  private void damage(int index) {
    int[] clause = clauses.remove(index);
    int position = random.nextInt(clause.length);
    switch (random.nextInt(5)) {
      case 0 -> clause[position] ^= 1;
      case 1 -> clause[position] = random.nextInt(2 * INPUTS);
      case 2 -> {
        add(random.nextInt(2 * INPUTS), clause);
        return;
      }
      case 3 -> clause = clauses.isEmpty() ? clause : clauses.get(clauses.size() - 1).clone();
      default -> {
        return;
      }
    }
    clauses.add(clause);
  }

  private void add(int literal, int... others) {
    int[] clause = Arrays.copyOf(others, others.length + 1);
    clause[others.length] = literal;
    clauses.add(clause);
  }

  private int[] literals(int count, int variables) {
    return random.ints(0, variables).distinct().limit(count).map(this::signed).toArray();
  }

  private int signed(int variable) {
    return 2 * variable + random.nextInt(2);
  }
}
