package org.keelsat.lab.chart;

import java.util.Locale;

/** The shape of a point, which tells outcomes apart without colour. */
public enum Mark {
  DISC("m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0"),
  SQUARE("m-3.5-3.5h7v7h-7z"),
  CROSS("m-4-4l8 8m0-8l-8 8");

  private final String outline;

  Mark(String outline) {
    this.outline = outline;
  }

  /** Leaves the element open, for a title. */
  Svg open(Svg svg, double x, double y, String colour) {
    return svg.open(
        "path",
        "class",
        name().toLowerCase(Locale.ROOT),
        "d",
        "M" + Svg.number(x) + " " + Svg.number(y) + outline,
        "stroke",
        colour,
        "stroke-width",
        this == DISC ? "0.5" : "1.5",
        "fill",
        colour,
        "fill-opacity",
        this == DISC ? "0.8" : "0");
  }
}
