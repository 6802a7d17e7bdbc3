package org.keelsat.cli.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps those comment lines of a file that change what is asked: projections, and our mark. */
final class Directives {
  /** What {@link org.keelsat.lab.cube.Splitter#writeIcnf} writes. */
  private static final Pattern CUBES = Pattern.compile("(?i)c\\s+keelsat\\s+cubes\\s*");

  private final List<Projection.Line> projection = new ArrayList<>();
  private boolean marksCubes;

  void add(long line, long column, String text) {
    marksCubes |= CUBES.matcher(text).matches();
    Projection.Line.of(line, column, text).ifPresent(projection::add);
  }

  boolean marksCubes() {
    return marksCubes;
  }

  /** Returns the lines unread, so that a fault in one stops only a command that needs them. */
  List<Projection.Line> projectionLines() {
    return projection;
  }
}
