package org.keelsat.lab.analyze;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Three panels: the graph, what stays open in it, and the components that this forms. */
final class Picture {
  private static final int SIDE = 640;
  private static final int GAP = 24;
  private static final int HEADER = 104;
  private static final int MOST_LINES = 12_000;
  private static final int GONE = -1;
  private static final Color FAINT = new Color(0xD9D9D9);

  private final BufferedImage image =
      new BufferedImage(3 * SIDE + 4 * GAP, HEADER + SIDE + GAP, BufferedImage.TYPE_INT_RGB);
  private final Graphics2D canvas = image.createGraphics();
  private boolean hasFonts = true;

  Picture(GraphSummary before, GraphSummary after, int backbone) {
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.setBackground(Color.WHITE);
    canvas.clearRect(0, 0, image.getWidth(), image.getHeight());
    draw(before, after, backbone);
    canvas.dispose();
  }

  void write(OutputStream out) throws IOException {
    try (ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", png);
    }
  }

  private void draw(GraphSummary before, GraphSummary after, int backbone) {
    Random random = new Random(0);
    Sample whole = new Sample(before, random);
    Layout wholeLayout = new Layout(whole, random);
    caption("Before: coloured by community", measures(before), coverage(whole));
    panel(whole, wholeLayout, vertex -> before.communities.partOf[vertex]);
    caption(
        "In place: grey is fixed or free, colour is still open",
        text("pseudo backbone of %,d variables, then unit propagation", backbone),
        text("%,d of %,d variables are still open", after.vertices(), before.vertices()));
    panel(
        whole,
        wholeLayout,
        vertex -> {
          int open = Arrays.binarySearch(after.names, before.names[vertex]);
          return open < 0 ? GONE : after.components.partOf[open];
        });
    Sample rest = new Sample(after, random);
    caption("After: coloured by component", measures(after), coverage(rest));
    panel(rest, new Layout(rest, random), vertex -> after.components.partOf[vertex]);
  }

  private static String measures(GraphSummary graph) {
    return text(
        "components %,d (largest %,d), treewidth at most %,d, modularity %.2f",
        graph.components(), graph.largestComponent(), graph.treewidthBound(), graph.modularity());
  }

  private static String coverage(Sample sample) {
    int all = sample.whole.vertices();
    if (sample.vertices.length == all) {
      return all == 0
          ? "no clause is open, so there is nothing to draw"
          : text("all %,d variables are shown", all);
    }
    String dots = text("%,d of %,d variables are shown", sample.vertices.length, all);
    return sample.components() == sample.whole.components()
        ? dots
        : dots + text(", from the %,d largest components", sample.components());
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** Moves on to the next panel. */
  private void caption(String title, String first, String second) {
    canvas.translate(GAP, 0);
    if (!hasFonts) {
      return;
    }
    try {
      canvas.setColor(Color.BLACK);
      canvas.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 19));
      canvas.drawString(title, 0, 38);
      canvas.setColor(Color.DARK_GRAY);
      canvas.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 15));
      canvas.drawString(first, 0, 66);
      canvas.drawString(second, 0, 88);
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      // These are what JDKs throw on a server without fonts. The graphs need none.
      hasFonts = false;
    }
  }

  private void panel(Sample sample, Layout layout, IntUnaryOperator groupOfVertex) {
    int[] groups = Arrays.stream(sample.vertices).map(groupOfVertex).toArray();
    canvas.setStroke(new BasicStroke(1));
    canvas.setColor(FAINT);
    canvas.drawRect(0, HEADER, SIDE, SIDE);
    lines(sample.graph, layout, groups);
    double size = Math.max(3.6, Math.min(10, 130 / Math.sqrt(groups.length)));
    for (boolean background : new boolean[] {true, false}) {
      for (int dot = 0; dot < groups.length; dot++) {
        if ((groups[dot] == GONE) == background) {
          canvas.setColor(colour(groups[dot]));
          canvas.fill(
              new Ellipse2D.Double(
                  SIDE * layout.x[dot] - size / 2,
                  HEADER + SIDE * layout.y[dot] - size / 2,
                  size,
                  size));
        }
      }
    }
    canvas.translate(SIDE, 0);
  }

  /** Of too many edges, a random share is drawn. */
  private void lines(Graph graph, Layout layout, int[] groups) {
    int edges = graph.neighbours.length / 2;
    int opacity = (int) Math.min(150, 3000 / Math.sqrt(Math.min(edges, MOST_LINES)));
    Random random = new Random(0);
    graph.forEachEdge(
        (a, b, weight) -> {
          if (random.nextInt(edges) < MOST_LINES) {
            boolean within = groups[a] == groups[b] && groups[a] != GONE;
            int rgb = (within ? colour(groups[a]) : Color.GRAY).getRGB() & 0xFFFFFF;
            canvas.setColor(new Color(((within ? opacity + 40 : opacity / 2) << 24) | rgb, true));
            canvas.draw(
                new Line2D.Double(
                    SIDE * layout.x[a],
                    HEADER + SIDE * layout.y[a],
                    SIDE * layout.x[b],
                    HEADER + SIDE * layout.y[b]));
          }
        });
  }

  /** Steps of the golden ratio keep the hues of the largest groups far apart. */
  private static Color colour(int group) {
    float hue = (float) ((0.58 + 0.618034 * group) % 1);
    return group == GONE ? FAINT : Color.getHSBColor(hue, 0.85f, 0.8f - 0.12f * (group % 3));
  }
}
