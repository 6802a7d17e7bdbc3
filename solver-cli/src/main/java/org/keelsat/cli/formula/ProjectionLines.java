package org.keelsat.cli.formula;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The variables over which a file wants its models told apart. ApproxMC's {@code c ind} lines or
 * the Model Counting Competition's {@code c p show} lines list them, each up to a 0.
 */
public final class ProjectionLines {
  /** A word after the keyword makes the line an ordinary comment. */
  private static final Pattern START =
      Pattern.compile("(?i)c\\s+(?:(ind)|p\\s+show)(?=\\s+[-+]?[0-9])");

  private static final Pattern WORD = Pattern.compile("\\S+");

  /** A line's list, and the column at which it starts. */
  record Line(long number, long column, boolean isInd, String list) {
    static Optional<Line> of(long number, long column, String comment) {
      Matcher start = START.matcher(comment);
      if (!start.lookingAt()) {
        return Optional.empty();
      }
      String list = comment.substring(start.end());
      return Optional.of(new Line(number, column + start.end(), start.group(1) != null, list));
    }
  }

  private final FormulaFile file;

  private ProjectionLines(FormulaFile file) {
    this.file = file;
  }

  /** Returns the variables of all its lines, ascending and each once, or null if it has none. */
  public static int @Nullable [] of(FormulaFile file) throws IOException {
    List<Line> lines = file.directives().projectionLines();
    ProjectionLines projection = new ProjectionLines(file);
    int[] ind = projection.union(lines.stream().filter(Line::isInd).toList());
    int[] show = projection.union(lines.stream().filter(line -> !line.isInd()).toList());
    if (ind != null && show != null && !Arrays.equals(ind, show)) {
      throw file.fault(
          lines.get(0).number,
          1,
          "the \"c ind\" and \"c p show\" lines name different variables; choose with --over");
    }
    return ind != null ? ind : show;
  }

  private int @Nullable [] union(List<Line> lines) throws IOException {
    IntStream.Builder variables = IntStream.builder();
    for (Line line : lines) {
      read(line, variables);
    }
    return lines.isEmpty() ? null : variables.build().sorted().distinct().toArray();
  }

  private void read(Line line, IntConsumer variables) throws IOException {
    boolean closed = false;
    boolean beyondFormula = false;
    for (Matcher word = WORD.matcher(line.list); word.find(); ) {
      long column = line.column + word.start();
      if (closed) {
        throw file.fault(line.number, column, "more follows the 0 that ends the projection");
      }
      int variable = variable(word.group(), line.number, column);
      closed = variable == 0;
      if (!closed) {
        variables.accept(variable);
      }
      if (variable > file.clauses().variableCount() && !beyondFormula) {
        beyondFormula = true;
        String reason = "the projection has variable " + variable + ", which the formula lacks";
        file.warn(line.number, column, reason);
      }
    }
    if (!closed) {
      file.warn(line.number, line.column, "the projection has no closing 0: it may be cut off");
    }
  }

  private int variable(String word, long line, long column) throws IOException {
    if (!word.matches("\\+?[0-9]{1,10}") || Long.parseLong(word) > Integer.MAX_VALUE) {
      throw file.fault(
          line,
          column,
          "a projection lists variables from 1 to %s, not \"%.40s\""
              .formatted(Integer.MAX_VALUE, word));
    }
    return Integer.parseInt(word);
  }
}
