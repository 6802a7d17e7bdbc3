package org.keelsat.lab.chart;

import java.util.List;

/** How a line is drawn: its colour, and its dashes as SVG writes them. */
public record Pen(String colour, String dashes) {
  public static final Pen BLACK = new Pen("#000", "6 4");
  public static final Pen GUIDE = new Pen("#888", "2 3");

  /** Okabe and Ito's colours, which stay apart under colour blindness. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a7a7a", "#b8a900");

  private static final List<String> DASHES = List.of("none", "8 3", "2 2", "8 3 2 3");

  /** Returns the pen of a series. Dashes begin where the colours run out. */
  public static Pen of(int series) {
    return new Pen(
        COLOURS.get(series % COLOURS.size()), DASHES.get(series / COLOURS.size() % DASHES.size()));
  }

  void draw(Svg svg, String path) {
    svg.open(
            "path",
            "d",
            path,
            "fill",
            "none",
            "stroke",
            colour,
            "stroke-width",
            "1.5",
            "stroke-dasharray",
            dashes)
        .close();
  }
}
