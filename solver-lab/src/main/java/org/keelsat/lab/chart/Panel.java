package org.keelsat.lab.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.keelsat.lab.support.Figures;

/**
 * One frame of a {@link Chart}, with an upright axis of its own. What falls on the same pixel is
 * drawn once, so the picture's size does not follow the data's.
 */
public final class Panel {
  private static final String GRID = "#e4e7ec";

  final int height;
  private final int width;
  private final Axis x;
  private final Axis y;
  private final List<Consumer<Svg>> contents = new ArrayList<>();
  private final Set<Spot> taken = new HashSet<>();

  private record Spot(Mark mark, Pen pen, long x, long y) {}

  Panel(int width, int height, Axis x, Axis y) {
    this.width = width;
    this.height = height;
    this.x = x;
    this.y = y;
  }

  /** Joins points. A single one is drawn as a dot. */
  public void line(double[] xs, double[] ys, Pen pen) {
    StringBuilder path = new StringBuilder();
    String last = "";
    for (int i = 0; i < xs.length; i++) {
      String point = Svg.number(across(xs[i])) + " " + Svg.number(down(ys[i]));
      if (!point.equals(last)) {
        path.append(i == 0 ? "M" + point + "h1" : "L" + point);
      }
      last = point;
    }
    contents.add(svg -> pen.draw(svg, path.toString()));
  }

  /** Draws a point, whose title shows under the mouse. */
  public void mark(double atX, double atY, Mark mark, Pen pen, String title) {
    if (taken.add(new Spot(mark, pen, Math.round(across(atX)), Math.round(down(atY))))) {
      contents.add(
          svg ->
              mark.open(svg, across(atX), down(atY), pen.colour())
                  .open("title")
                  .text(title)
                  .close()
                  .close());
    }
  }

  /** Fills the whole height between two values. */
  public void band(double from, double to, String colour) {
    contents.add(
        svg ->
            svg.open(
                    "rect",
                    "x",
                    across(from),
                    "width",
                    across(to) - across(from),
                    "height",
                    height,
                    "fill",
                    colour)
                .close());
  }

  /** Draws a labelled line across the frame. */
  public void level(double value, String label) {
    line(
        new double[] {-Double.MAX_VALUE, Double.MAX_VALUE}, new double[] {value, value}, Pen.GUIDE);
    contents.add(svg -> svg.label(4, down(value) + 13, "start", label));
  }

  /** Draws the frame with its top left corner at the origin. */
  void draw(Svg svg) {
    for (double tick : x.ticks()) {
      svg.line(across(tick), 0, across(tick), height, GRID);
    }
    for (double tick : y.ticks()) {
      svg.line(0, down(tick), width, down(tick), GRID);
      svg.label(-6, down(tick) + 4, "end", Figures.of(tick));
    }
    svg.open("rect", "width", width, "height", height, "fill", "none", "stroke", "#98a0ad").close();
    svg.open("g", "transform", "rotate(-90)").label(-height / 2.0, -56, "middle", y.title);
    svg.close();
    contents.forEach(content -> content.accept(svg));
  }

  private double across(double value) {
    return width * x.share(value);
  }

  private double down(double value) {
    return height * (1 - y.share(value));
  }
}
