package org.keelsat.lab.generate;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The question whether some inputs take a program to a point, after Bertels (2016, chapter 3). */
final class Reachability implements Family {
  private final Syntax syntax;
  private final @Nullable String goal;
  private final Recipe recipe;
  private final Gates dryRun;

  Reachability(Syntax syntax, @Nullable String goal, Recipe recipe) {
    this.syntax = syntax;
    this.goal = goal;
    this.recipe = recipe;
    dryRun = encode(syntax, goal, clause -> {});
  }

  /** The inputs' bits are the first variables. */
  static int variable(Syntax syntax, int input, int bit) {
    return input * syntax.bits() + bit + 1;
  }

  @Override
  public int variables() {
    return dryRun.variables();
  }

  @Override
  public int clauses() {
    return dryRun.clauses();
  }

  @Override
  public Recipe recipe() {
    return recipe;
  }

  @Override
  public void generate(Consumer<int[]> sink) {
    encode(syntax, goal, sink);
  }

  private static Gates encode(Syntax syntax, @Nullable String goal, Consumer<int[]> sink) {
    int bits = syntax.bits();
    Gates gates = new Gates(syntax.inputs().size() * bits, sink);
    int reached =
        Unrolling.reaches(
            syntax,
            goal,
            new WordCircuit(gates, bits),
            input -> IntStream.range(0, bits).map(bit -> variable(syntax, input, bit)).toArray());
    if (reached == WordCircuit.FALSE) {
      gates.require();
    } else if (reached != WordCircuit.TRUE) {
      gates.require(reached);
    }
    return gates;
  }
}
