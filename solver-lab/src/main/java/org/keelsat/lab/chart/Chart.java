package org.keelsat.lab.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.keelsat.lab.support.Figures;

/** Panels above each other that share their level axis, with a heading and a legend. */
public final class Chart {
  private static final int LEFT = 72;
  private static final int RIGHT = 24;
  private static final int TOP = 32;
  private static final int GAP = 14;
  private static final int AXIS = 48;
  private static final int LINE = 20;
  private static final int SAMPLE = 26;

  /** Text is not measured, as that needs fonts. This width is generous for most. */
  private static final int CHARACTER = 7;

  private final String heading;
  private final int width;
  private final Axis x;
  private final List<Panel> panels = new ArrayList<>();
  private final List<Key> legend = new ArrayList<>();

  private record Key(int left, int row, String text, Consumer<Svg> sample) {
    int right() {
      return left + SAMPLE + CHARACTER * (text.length() + 2);
    }
  }

  /** Takes the width of the panels. */
  public Chart(String heading, int width, Axis x) {
    this.heading = heading;
    this.width = width;
    this.x = x;
  }

  /** Shortens a text to so many characters. It keeps the end, where related names differ. */
  public static String brief(String text, int longest) {
    int start = (longest - 3) / 3;
    return text.length() <= longest
        ? text
        : text.substring(0, start) + "..." + text.substring(text.length() - (longest - 3 - start));
  }

  /** Adds a panel below the others. */
  public Panel panel(int height, Axis y) {
    Panel panel = new Panel(width, height, x, y);
    panels.add(panel);
    return panel;
  }

  public void explain(Pen pen, String text) {
    addKey(text, svg -> pen.draw(svg, "M0 0h20"));
  }

  public void explain(Mark mark, String text) {
    addKey(text, svg -> mark.open(svg, 14, 0, "#444").close());
  }

  public void explain(String colour, String text) {
    addKey(
        text, svg -> svg.open("rect", "y", -6, "width", 20, "height", 12, "fill", colour).close());
  }

  public String toSvg() {
    int bottom = TOP - GAP + panels.stream().mapToInt(panel -> panel.height + GAP).sum();
    int rows = legend.isEmpty() ? 0 : legend.get(legend.size() - 1).row + 1;
    Svg svg = new Svg(LEFT + width + RIGHT, bottom + AXIS + rows * LINE + 4, heading);
    svg.open("text", "x", LEFT, "y", TOP - 12, "font-weight", "bold")
        .text(brief(heading, width / CHARACTER))
        .close();
    int top = TOP;
    for (Panel panel : panels) {
      drawAt(svg, LEFT, top, panel::draw);
      top += panel.height + GAP;
    }
    for (double tick : x.ticks()) {
      svg.label(LEFT + width * x.share(tick), bottom + 16, "middle", Figures.of(tick));
    }
    svg.label(LEFT + width / 2.0, bottom + 36, "middle", x.title);
    for (Key key : legend) {
      int middle = bottom + AXIS + key.row * LINE + LINE / 2;
      drawAt(svg, LEFT + key.left, middle, key.sample);
      svg.label(LEFT + key.left + SAMPLE, middle + 4, "start", key.text);
    }
    return svg.finish();
  }

  private void addKey(String text, Consumer<Svg> sample) {
    String shown = brief(text, (width - SAMPLE) / CHARACTER);
    Key key = new Key(0, 0, shown, sample);
    if (!legend.isEmpty()) {
      Key last = legend.get(legend.size() - 1);
      boolean fits = last.right() + key.right() <= width + RIGHT;
      key = new Key(fits ? last.right() : 0, fits ? last.row : last.row + 1, shown, sample);
    }
    legend.add(key);
  }

  private static void drawAt(Svg svg, int left, int top, Consumer<Svg> drawing) {
    drawing.accept(svg.open("g", "transform", "translate(" + left + " " + top + ")"));
    svg.close();
  }
}
