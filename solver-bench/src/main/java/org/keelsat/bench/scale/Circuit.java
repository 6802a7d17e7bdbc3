package org.keelsat.bench.scale;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Streams a large formula that is satisfiable and hard: find inputs on which a deep random circuit
 * gives the outputs that it gave on hidden ones. It has exactly four clauses per variable.
 *
 * <p>The variables form 100 layers, the first of them the inputs. Each gate reads the one a layer
 * below it, so all of them lead to an output, and none can be dropped as unused.
 */
final class Circuit {
  static final int MIN_VARIABLES = 1_000;
  static final int MAX_VARIABLES = 100_000_000;
  static final int CLAUSES_PER_VARIABLE = 4;

  private static final int LAYERS = 100;
  private static final int NEIGHBOURHOOD = 64;
  private static final int ONE_FAR_INPUT_IN = 8;

  private final int variables;
  private final int width;
  private final Random random;
  private final Consumer<int[]> sink;
  private final BitSet hiddenValues = new BitSet();
  private long clauses;

  private Circuit(int variables, long seed, Consumer<int[]> sink) {
    this.variables = variables;
    this.width = variables / LAYERS;
    this.random = new Random(seed);
    this.sink = sink;
  }

  /** Hands each clause to the sink, keeping only one bit per variable. */
  static void generate(int variables, long seed, Consumer<int[]> sink) {
    new Circuit(variables, seed, sink).generate();
  }

  private void generate() {
    for (int input = 1; input <= width; input++) {
      hiddenValues.set(input, random.nextBoolean());
    }
    long total = (long) CLAUSES_PER_VARIABLE * variables;
    for (int gate = width + 1; gate <= variables; gate++) {
      // The quota grows by at least 4 a gate, so only the optional clauses could pass it.
      long quota = (total - width) * (gate - width) / (variables - width);
      int below = signed(gate - width);
      int other = pickInput(gate, below, below);
      switch (random.nextInt(3)) {
        case 0 -> and(gate, below, other);
        case 1 -> xor(gate, below, other);
        default -> ifThenElse(gate, below, other, pickInput(gate, below, other), quota);
      }
    }
    for (int output = variables; clauses < total; output--) {
      emit(hiddenValues.get(output) ? output : -output);
    }
    assert clauses == total : "the gates kept to their quota";
  }

  private void and(int gate, int a, int b) {
    hiddenValues.set(gate, holds(a) && holds(b));
    emit(-gate, a);
    emit(-gate, b);
    emit(gate, -a, -b);
  }

  private void xor(int gate, int a, int b) {
    hiddenValues.set(gate, holds(a) != holds(b));
    emit(-gate, a, b);
    emit(-gate, -a, -b);
    emit(gate, -a, b);
    emit(gate, a, -b);
  }

  private void ifThenElse(int gate, int condition, int then, int otherwise, long quota) {
    hiddenValues.set(gate, holds(holds(condition) ? then : otherwise));
    emit(-gate, -condition, then);
    emit(-gate, condition, otherwise);
    emit(gate, -condition, -then);
    emit(gate, condition, -otherwise);
    // Encoders often add these two implied clauses; here they also even out the count.
    if (clauses + 2 <= quota) {
      emit(-gate, then, otherwise);
      emit(gate, -then, -otherwise);
    }
  }

  /** Picks a literal of an earlier variable, other than the two that are taken. */
  private int pickInput(int gate, int taken, int alsoTaken) {
    while (true) {
      boolean far = random.nextInt(ONE_FAR_INPUT_IN) == 0;
      int variable = gate - 1 - random.nextInt(far ? gate - 1 : Math.min(gate - 1, NEIGHBOURHOOD));
      if (variable != Math.abs(taken) && variable != Math.abs(alsoTaken)) {
        return signed(variable);
      }
    }
  }

  private int signed(int variable) {
    return random.nextBoolean() ? variable : -variable;
  }

  private boolean holds(int literal) {
    return hiddenValues.get(Math.abs(literal)) == (literal > 0);
  }

  private void emit(int... clause) {
    assert Arrays.stream(clause).anyMatch(this::holds) : "the hidden values are a model";
    clauses++;
    sink.accept(clause);
  }
}
