package org.keelsat.count.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.DimacsException;

/** Collects comment lines such as {@code c 12 NAME}, in which feature models name variables. */
public final class NameLines {
  /** Some tools mark the variables that they have added with a dollar sign. */
  private static final Pattern NAMING =
      Pattern.compile("(?s)[cC]\\h+([0-9]{1,10})\\$?\\h+([^\\h](?:.*[^\\h])?)\\h*");

  private record Line(long number, long column, long variable, String name) {}

  private final List<Line> lines = new ArrayList<>();

  /** Takes any comment line. */
  public void add(long line, long column, String comment) {
    Matcher naming = NAMING.matcher(comment);
    if (naming.matches()) {
      lines.add(new Line(line, column, Long.parseLong(naming.group(1)), naming.group(2)));
    }
  }

  /** Returns the names of the formula's variables. A line with another number is a mere comment. */
  public NameTable resolve(Cnf formula, String source, Dimacs.WarningHandler warnings)
      throws DimacsException {
    Map<Integer, String> names = new HashMap<>();
    Map<String, Integer> variables = new HashMap<>();
    for (Line line : lines) {
      if (line.variable < 1 || line.variable > formula.variableCount()) {
        continue;
      }
      int variable = (int) line.variable;
      String earlier = names.get(variable);
      Integer owner = variables.get(line.name);
      if (earlier == null && owner == null) {
        names.put(variable, line.name);
        variables.put(line.name, variable);
      } else if (!line.name.equals(earlier)) {
        String reason =
            earlier != null
                ? "variable %s has the name \"%.40s\" already".formatted(variable, earlier)
                : "\"%.40s\" is the name of variable %s already".formatted(line.name, owner);
        warnings.warn(new DimacsException(source, line.number, line.column, reason));
      }
    }
    return new NameTable(names, variables);
  }
}
