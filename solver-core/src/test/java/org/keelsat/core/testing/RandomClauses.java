package org.keelsat.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Small formulas near the threshold of satisfiability, with what each technique feeds on: gates,
 * twins of gates, products, systems of parities, and now and then a degenerate clause.
 */
public final class RandomClauses {
  private final Random random;
  private final List<Integer> variables = new ArrayList<>();
  private final boolean sparse;
  private List<int[]> clauses = new ArrayList<>();

  public RandomClauses(Random random) {
    this.random = random;
    sparse = random.nextInt(5) == 0;
    for (int count = 4 + random.nextInt(60); count > 0; count--) {
      newVariable();
    }
  }

  /** Returns the bulk of a formula. */
  public List<int[]> opening() {
    clauses = new ArrayList<>();
    int inputs = variables.size();
    for (int gates = random.nextInt(3) == 0 ? 0 : random.nextInt(inputs); gates > 0; gates--) {
      addGate();
    }
    while (random.nextInt(3) == 0) {
      addProduct();
    }
    if (random.nextInt(4) == 0) {
      addParitySystem();
    }
    int size = random.nextInt(6) == 0 ? 4 : 3;
    double density = (size == 3 ? 2.8 : 7) + 1.8 * random.nextDouble();
    for (int count = (int) (density * inputs); count > 0; count--) {
      addClause(random.nextInt(25) == 0 ? 2 + random.nextInt(6) : size);
    }
    return clauses;
  }

  /** Returns a few more clauses. */
  public List<int[]> more() {
    clauses = new ArrayList<>();
    for (int count = 1 + random.nextInt(8); count > 0; count--) {
      switch (random.nextInt(20)) {
        case 0 -> addClause(random.nextInt(30) == 0 ? 0 : 1);
        case 1, 2, 3 -> addGate();
        case 4 -> addProduct();
        default -> addClause(2 + random.nextInt(3));
      }
    }
    return clauses;
  }

  /** Returns a literal, rarely of a variable never seen before. */
  public int literal() {
    int variable =
        random.nextInt(400) == 0 ? newVariable() : variables.get(random.nextInt(variables.size()));
    return random.nextBoolean() ? variable : -variable;
  }

  private int newVariable() {
    int variable = sparse ? Integer.MAX_VALUE - 70_001 * variables.size() : variables.size() + 1;
    variables.add(variable);
    return variable;
  }

  private int[] literals(int count) {
    int[] literals = new int[count];
    Arrays.setAll(literals, i -> literal());
    return literals;
  }

  private void addClause(int size) {
    clauses.add(literals(size));
  }

  /** Joins each of some literals with each of some remainders, but for a few pairs. */
  private void addProduct() {
    int[] factors = literals(2 + random.nextInt(3));
    for (int rows = 2 + random.nextInt(4); rows > 0; rows--) {
      int[] row = literals(2 + random.nextInt(3));
      for (int factor : factors) {
        row[0] = factor;
        if (random.nextInt(12) > 0) {
          clauses.add(row.clone());
        }
      }
    }
  }

  /** Sums the same literals in two orders, the second time perhaps with one more. */
  private void addParitySystem() {
    int[] terms = literals(3 + random.nextInt(4));
    int[] sums = {terms[0], terms[terms.length - 1]};
    for (int i = 1; i < terms.length; i++) {
      sums[0] = addGate(1, new int[] {sums[0], terms[i]});
      sums[1] = addGate(1, new int[] {sums[1], terms[terms.length - 1 - i]});
    }
    if (random.nextBoolean()) {
      addParity(literal(), sums);
    }
  }

  /** Adds a gate, perhaps twice over, and then perhaps a second layer on each twin. */
  private void addGate() {
    int kind = random.nextInt(4);
    int[] inputs = literals(kind == 0 ? 1 + random.nextInt(5) : kind == 1 ? 2 : 3);
    int output = addGate(kind, inputs);
    if (random.nextInt(3) == 0) {
      int twin = addGate(kind, inputs);
      int nextKind = random.nextInt(4);
      int[] next = literals(3);
      for (int input : new int[] {output, twin}) {
        next[0] = input;
        next[1] = random.nextInt(8) == 0 ? -output : next[1];
        addGate(nextKind, next);
      }
    }
  }

  private int addGate(int kind, int[] inputs) {
    int output = random.nextInt(12) == 0 ? literal() : newVariable();
    if (kind == 0) {
      addConjunction(output, inputs);
    } else if (kind == 3) {
      for (int sign : new int[] {1, -1}) {
        clauses.add(new int[] {-inputs[0], sign * inputs[1], -sign * output});
        clauses.add(new int[] {inputs[0], sign * inputs[2], -sign * output});
      }
    } else {
      addParity(output, inputs);
    }
    return output;
  }

  private void addConjunction(int output, int[] inputs) {
    int[] base = new int[inputs.length + 1];
    for (int i = 0; i < inputs.length; i++) {
      clauses.add(new int[] {-output, inputs[i]});
      base[i] = -inputs[i];
    }
    base[inputs.length] = output;
    clauses.add(base);
  }

  private void addParity(int output, int[] inputs) {
    for (int row = 0; row < 1 << inputs.length; row++) {
      int[] clause = new int[inputs.length + 1];
      for (int i = 0; i < inputs.length; i++) {
        clause[i] = (row >> i & 1) == 1 ? -inputs[i] : inputs[i];
      }
      clause[inputs.length] = Integer.bitCount(row) % 2 == 1 ? output : -output;
      clauses.add(clause);
    }
  }
}
