package org.keelsat.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelsat.Cnf;
import org.keelsat.Model;
import org.keelsat.lab.verify.ModelChecker;

/** The clauses that a file has given so far, kept apart from the solver to check its models. */
final class Given {
  private static final int MOST_VARIABLES_BEYOND_LITERALS = 1_000_000;

  /** Variables for one call: the JIT compiles short calls much sooner than one long loop. */
  private static final int STRIDE = 16;

  /**
   * The true literals of the variables from 1 on, which are quicker to read than a solver's model.
   */
  private static final class Table implements Model {
    private final int[] literals;

    Table(int[] literals) {
      this.literals = literals;
    }

    @Override
    public boolean isTrue(int literal) {
      int sign = literal >> 31;
      return literals[(literal ^ sign) - sign - 1] == literal;
    }
  }

  private final String source;
  private final List<Cnf> parts = new ArrayList<>();
  private int declaredVariables;
  private int largestVariable;

  Given(String source) {
    this.source = source;
  }

  void add(Cnf part) {
    if (part.clauseCount() > 0) {
      parts.add(part);
    }
    declaredVariables = Math.max(declaredVariables, part.declaredVariables());
    largestVariable = Math.max(largestVariable, part.variableCount());
  }

  int declaredVariables() {
    return declaredVariables;
  }

  void check(Model model, int[] assumptions) {
    for (Cnf part : parts) {
      if (part.firstFalseClause(model) >= 0) {
        throw wrongModel(ModelChecker.check(part, model).explanation());
      }
    }
    for (int assumption : assumptions) {
      if (!model.isTrue(assumption)) {
        throw wrongModel("the assumption " + assumption + " is false");
      }
    }
  }

  /** Returns the true literals of the {@link #variablesToShow}, once they have passed the check. */
  int[] checkedValues(Model model, int[] assumptions) {
    int largest = largestVariable(assumptions);
    boolean dense = isDense(largest);
    int[] literals = dense ? valuesUpTo(model, largest) : values(model, variables(0, assumptions));
    check(dense ? new Table(literals) : model, assumptions);
    return literals;
  }

  IllegalStateException wrongModel(String fault) {
    return new IllegalStateException(
        source + ": the solver's model is wrong, which is a bug in KeelSAT: " + fault);
  }

  /**
   * Returns every variable from 1 to the largest, unless that would be far longer than the formula:
   * then only those that occur in a clause or an assumption.
   */
  int[] variablesToShow(int[] assumptions) {
    int largest = largestVariable(assumptions);
    return isDense(largest) ? upTo(largest) : variables(0, assumptions);
  }

  /** Returns 1 to {@code first}, then the others in a clause or an assumption, ascending. */
  int[] variables(int first, int[] assumptions) {
    int[] all =
        Arrays.copyOf(upTo(first), Math.toIntExact(first + literalCount() + assumptions.length));
    int count = first;
    for (int assumption : assumptions) {
      all[count++] = Math.abs(assumption);
    }
    for (Cnf part : parts) {
      for (int clause = 0; clause < part.clauseCount(); clause++) {
        for (int i = 0; i < part.clauseSize(clause); i++) {
          all[count++] = Math.abs(part.literal(clause, i));
        }
      }
    }
    Arrays.sort(all);
    int distinct = 0;
    for (int variable : all) {
      if (distinct == 0 || all[distinct - 1] != variable) {
        all[distinct++] = variable;
      }
    }
    return Arrays.copyOf(all, distinct);
  }

  /** Returns each variable's true literal. */
  static int[] values(Model model, int[] variables) {
    int[] literals = new int[variables.length];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = model.isTrue(variables[i]) ? variables[i] : -variables[i];
    }
    return literals;
  }

  private static int[] valuesUpTo(Model model, int largest) {
    int[] literals = new int[largest];
    for (int from = 0, to; from < largest; from = to) {
      to = largest - from > STRIDE ? from + STRIDE : largest;
      read(model, from, to, literals);
    }
    return literals;
  }

  private static void read(Model model, int from, int to, int[] literals) {
    for (int i = from; i != to; i++) {
      literals[i] = model.isTrue(i + 1) ? i + 1 : -i - 1;
    }
  }

  private int largestVariable(int[] assumptions) {
    int largest = largestVariable;
    for (int assumption : assumptions) {
      largest = Math.max(largest, Math.abs(assumption));
    }
    return largest;
  }

  private boolean isDense(int largest) {
    return largest <= MOST_VARIABLES_BEYOND_LITERALS
        || largest - MOST_VARIABLES_BEYOND_LITERALS <= literalCount();
  }

  private static int[] upTo(int largest) {
    int[] variables = new int[largest];
    for (int i = 0; i < largest; i++) {
      variables[i] = i + 1;
    }
    return variables;
  }

  private long literalCount() {
    long count = 0;
    for (Cnf part : parts) {
      for (int clause = 0; clause < part.clauseCount(); clause++) {
        count += part.clauseSize(clause);
      }
    }
    return count;
  }
}
