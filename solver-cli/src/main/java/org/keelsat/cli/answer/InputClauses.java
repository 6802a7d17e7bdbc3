package org.keelsat.cli.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Model;
import org.keelsat.lab.verify.ModelChecker;

/** The clauses that a file has given so far, kept apart from the solver to check its models. */
public final class InputClauses {
  private static final int MOST_VARIABLES_BEYOND_LITERALS = 1_000_000;

  private final String source;
  private final List<Cnf> parts = new ArrayList<>();
  private int declaredVariables;
  private int largestVariable;
  private long literalCount;

  public InputClauses(String source) {
    this.source = source;
  }

  public void add(Cnf part) {
    if (part.clauseCount() > 0) {
      parts.add(part);
    }
    declaredVariables = Math.max(declaredVariables, part.declaredVariables());
    largestVariable = Math.max(largestVariable, part.variableCount());
    literalCount += IntStream.range(0, part.clauseCount()).mapToLong(part::clauseSize).sum();
  }

  public int declaredVariables() {
    return declaredVariables;
  }

  /** Throws unless the model satisfies every clause and assumption. */
  public void check(Model model, int[] assumptions) {
    for (Cnf part : parts) {
      if (!satisfies(model, part)) {
        throw wrongModel(ModelChecker.check(part, model).explanation());
      }
    }
    for (int assumption : assumptions) {
      if (!model.isTrue(assumption)) {
        throw wrongModel("the assumption " + assumption + " is false");
      }
    }
  }

  /**
   * Returns a model's literals: of every variable from 1 to the largest, unless that would be far
   * longer than the formula, and then of those in a clause or an assumption.
   */
  public int[] allValues(Model model, int[] assumptions) {
    int largest = largestVariable(assumptions);
    if (isSparse(largest)) {
      return values(model, variables(0, assumptions));
    }
    int[] literals = new int[largest];
    for (int i = 0; i < largest; i++) {
      literals[i] = trueLiteral(model, i + 1);
    }
    return literals;
  }

  /** Checks a model, and returns {@linkplain #allValues its literals}. */
  public int[] checkedValues(Model model, int[] assumptions) {
    int[] literals = allValues(model, assumptions);
    // The array is what gets printed, and is quicker to read than a solver's model.
    Model printed = literal -> literals[Math.abs(literal) - 1] == literal;
    check(isSparse(largestVariable(assumptions)) ? model : printed, assumptions);
    return literals;
  }

  public IllegalStateException wrongModel(String fault) {
    return new IllegalStateException(
        source + ": the solver's model is wrong, which is a bug in KeelSAT: " + fault);
  }

  /** Returns 1 to {@code first}, then the others in a clause or an assumption, ascending. */
  public int[] variables(int first, int[] assumptions) {
    IntStream literals =
        IntStream.concat(
            Arrays.stream(assumptions), parts.stream().flatMapToInt(InputClauses::literals));
    IntStream others = literals.map(Math::abs).filter(variable -> variable > first);
    return IntStream.concat(IntStream.rangeClosed(1, first), others.sorted().distinct()).toArray();
  }

  /** Returns each variable's true literal. */
  public static int[] values(Model model, int[] variables) {
    int[] literals = new int[variables.length];
    Arrays.setAll(literals, i -> trueLiteral(model, variables[i]));
    return literals;
  }

  /**
   * Reads every literal: leaving a clause at its first true one is a branch that often misleads.
   */
  private static boolean satisfies(Model model, Cnf part) {
    boolean all = true;
    for (int clause = 0; clause < part.clauseCount(); clause++) {
      boolean any = false;
      for (int position = 0, size = part.clauseSize(clause); position < size; position++) {
        any |= model.isTrue(part.literal(clause, position));
      }
      all &= any;
    }
    return all;
  }

  /** Multiplies, because a branch on a model's values is often mispredicted. */
  private static int trueLiteral(Model model, int variable) {
    return (2 * (model.isTrue(variable) ? 1 : 0) - 1) * variable;
  }

  private int largestVariable(int[] assumptions) {
    return Arrays.stream(assumptions).map(Math::abs).reduce(largestVariable, Math::max);
  }

  private boolean isSparse(int largest) {
    return largest - MOST_VARIABLES_BEYOND_LITERALS > literalCount;
  }

  private static IntStream literals(Cnf part) {
    return IntStream.range(0, part.clauseCount())
        .flatMap(clause -> Arrays.stream(part.clause(clause).toDimacs()));
  }
}
