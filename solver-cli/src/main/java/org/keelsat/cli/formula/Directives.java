package org.keelsat.cli.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.keelsat.count.names.NameLines;

/**
 * Keeps those comment lines of a file that change what is asked: projections, names, weights and
 * our mark.
 */
public final class Directives {
  /** What {@link org.keelsat.lab.cube.Splitter#writeIcnf} writes. */
  private static final Pattern CUBES = Pattern.compile("(?i)c\\s+keelsat\\s+cubes\\s*");

  /** A weight, or a type of problem other than mc and pmc. */
  private static final Pattern WEIGHTED =
      Pattern.compile("(?i)c\\s+(p\\s+weight\\s+[-+]?[0-9]|t\\s+(p?w|wp|a)mc\\b)");

  private final NameLines names = new NameLines();
  private long weightLine;
  private final List<ProjectionLines.Line> projection = new ArrayList<>();
  private boolean marksCubes;

  void add(long line, long column, String text) {
    names.add(line, column, text);
    if (weightLine == 0 && WEIGHTED.matcher(text).lookingAt()) {
      weightLine = line;
    }
    marksCubes |= CUBES.matcher(text).matches();
    ProjectionLines.Line.of(line, column, text).ifPresent(projection::add);
  }

  public boolean marksCubes() {
    return marksCubes;
  }

  NameLines names() {
    return names;
  }

  /** Returns the first line that speaks of weights, or 0. */
  long weightLine() {
    return weightLine;
  }

  /** Returns the lines unread, so that a fault in one stops only a command that needs them. */
  List<ProjectionLines.Line> projectionLines() {
    return projection;
  }
}
