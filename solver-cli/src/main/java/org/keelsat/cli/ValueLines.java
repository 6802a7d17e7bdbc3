package org.keelsat.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.keelsat.Cnf;
import org.keelsat.Model;

/**
 * A model as {@code v} lines. It has every variable from 1 to the largest, unless that would be far
 * longer than the formula: then only those that occur in a clause.
 */
final class ValueLines {
  private static final int MOST_VARIABLES_BEYOND_LITERALS = 1_000_000;
  private static final int LONGEST_LINE = 80;
  private static final int LONGEST_VALUE = " -2147483647".length();
  private static final int CHUNK = 1 << 15;

  private final Cnf formula;
  private final Model model;
  private final StringBuilder text = new StringBuilder("v");
  private int lineStart;

  ValueLines(Cnf formula, Model model) {
    this.formula = formula;
    this.model = model;
  }

  void printTo(PrintStream out) {
    int largest = formula.variableCount();
    if (largest <= MOST_VARIABLES_BEYOND_LITERALS
        || largest - MOST_VARIABLES_BEYOND_LITERALS <= literalCount()) {
      for (int i = 0; i < largest; i++) {
        append(i + 1, out);
      }
    } else {
      int previous = 0;
      for (int variable : sortedOccurrences()) {
        if (variable != previous) {
          append(variable, out);
        }
        previous = variable;
      }
    }
    text.append(" 0\n");
    drain(out);
  }

  private void append(int variable, PrintStream out) {
    if (text.length() - lineStart + LONGEST_VALUE + " 0".length() > LONGEST_LINE) {
      text.append('\n');
      if (text.length() >= CHUNK) {
        drain(out);
      }
      lineStart = text.length();
      text.append('v');
    }
    text.append(' ').append(model.isTrue(variable) ? variable : -variable);
  }

  private void drain(PrintStream out) {
    out.writeBytes(text.toString().getBytes(StandardCharsets.ISO_8859_1));
    text.setLength(0);
  }

  private int literalCount() {
    int count = 0;
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      count += formula.clauseSize(clause);
    }
    return count;
  }

  private int[] sortedOccurrences() {
    int[] variables = new int[literalCount()];
    int count = 0;
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      for (int i = 0; i < formula.clauseSize(clause); i++) {
        variables[count++] = Math.abs(formula.literal(clause, i));
      }
    }
    Arrays.sort(variables);
    return variables;
  }
}
