package org.keelsat.lab.experiment;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.keelsat.lab.support.Figures;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a report's pictures, as PNG at twice their size on the page. It needs no display. */
final class Charts {
  static final int WIDE = 900;
  static final int SQUARE = 440;

  private static final int HEIGHT = 420;
  private static final int LONGEST_LABEL = 40;

  /** Okabe and Ito's colours, which stay apart under colour blindness. */
  private static final Color[] COLOURS =
      IntStream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x7A7A7A, 0xB8A900)
          .mapToObj(Color::new)
          .toArray(Color[]::new);

  private final Results results;

  /** A logarithmic axis has no 0, so costs are drawn as at least this. */
  private final double floor;

  Charts(Results results) {
    this.results = results;
    floor = results.limit() / 1e6;
  }

  /** Throws what the JDK throws where it cannot measure text. */
  static void requireFonts() {
    Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    graphics.getFontMetrics(new Font(Font.SANS_SERIF, Font.PLAIN, 12)).stringWidth("0");
    graphics.dispose();
  }

  byte[] cactus() {
    XYChart chart = chart(WIDE, "Runs solved", "Allowed for each, in " + results.unit());
    chart
        .getStyler()
        .setxAxisTickLabelsFormattingFunction(x -> x % 1 == 0 ? String.valueOf(x.intValue()) : " ");
    for (Configuration configuration : results.configurations()) {
      addCactus(chart, configuration.name(), results.rowsOf(configuration.name()));
    }
    XYSeries best = addCactus(chart, "virtual best", results.bestRows());
    best.setMarker(SeriesMarkers.NONE).setLineColor(Color.BLACK);
    best.setLineStyle(SeriesLines.DASH_DASH);
    return png(chart);
  }

  byte[] scatter(String first, String other) {
    String unit = ", " + results.unit();
    XYChart chart = chart(SQUARE, brief(first) + unit, brief(other) + unit);
    double[] x = logarithms(results.costs(first));
    double[] y = logarithms(results.costs(other));
    double[] range = decades(DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)));
    chart.getStyler().setLegendVisible(false);
    chart.getStyler().setxAxisTickLabelsFormattingFunction(Charts::powerTick);
    chart.getStyler().setyAxisTickLabelsFormattingFunction(Charts::powerTick);
    chart.addSeries("instances", x, y).setLineStyle(SeriesLines.NONE);
    XYSeries diagonal = chart.addSeries("equal", range, range);
    diagonal.setMarker(SeriesMarkers.NONE).setLineColor(Color.GRAY).setLineWidth(1);
    return png(chart);
  }

  byte[] balance() {
    XYChart chart = chart(WIDE, "Balance coefficient", "PAR-2, in " + results.unit());
    int[] known =
        IntStream.range(0, results.instanceCount())
            .filter(instance -> !Double.isNaN(results.balance(instance)))
            .toArray();
    double[] x = Arrays.stream(known).mapToDouble(results::balance).toArray();
    double[] range =
        decades(results.rows().stream().mapToDouble(row -> logarithm(results.cost(row))));
    chart.getStyler().setyAxisTickLabelsFormattingFunction(Charts::powerTick);
    chart.getStyler().setYAxisMin(range[0]).setYAxisMax(range[1]);
    chart.getStyler().setXAxisMin(-1.0).setXAxisMax(1.0);
    for (Configuration configuration : results.configurations()) {
      double[] costs = logarithms(results.costs(configuration.name()));
      double[] y = Arrays.stream(known).mapToDouble(instance -> costs[instance]).toArray();
      if (known.length > 0) {
        chart.addSeries(label(chart, configuration.name()), x, y).setLineStyle(SeriesLines.NONE);
      }
    }
    return png(chart);
  }

  private XYSeries addCactus(XYChart chart, String name, List<Row> runs) {
    DoubleStream solved = runs.stream().filter(Row::isSolved).mapToDouble(results::cost).sorted();
    double[] costs = DoubleStream.concat(DoubleStream.of(0), solved).toArray();
    double[] counts = IntStream.range(0, costs.length).asDoubleStream().toArray();
    return chart.addSeries(label(chart, name), counts, costs);
  }

  /** XChart's own logarithmic axes get linear labels once they are given a format. */
  private double[] logarithms(double[] costs) {
    return Arrays.stream(costs).map(this::logarithm).toArray();
  }

  private double logarithm(double cost) {
    return Math.log10(Math.max(floor, cost));
  }

  /** Returns the whole numbers just around some logarithms. */
  private static double[] decades(DoubleStream logarithms) {
    DoubleSummaryStatistics range = logarithms.summaryStatistics();
    return new double[] {Math.floor(range.getMin()), Math.floor(range.getMax()) + 1};
  }

  private static String powerTick(double logarithm) {
    double whole = Math.rint(logarithm);
    return Math.abs(logarithm - whole) < 1e-6 ? Figures.of(Math.pow(10, whole)) : " ";
  }

  private static XYChart chart(int width, String xTitle, String yTitle) {
    XYChart chart = new XYChart(width, HEIGHT);
    chart.setXAxisTitle(xTitle);
    chart.setYAxisTitle(yTitle);
    chart.getStyler().setLocale(Locale.ROOT).setChartBackgroundColor(Color.WHITE);
    chart.getStyler().setSeriesColors(COLOURS).setMarkerSize(6);
    chart.getStyler().setxAxisTickLabelsFormattingFunction(Charts::tick);
    chart.getStyler().setyAxisTickLabelsFormattingFunction(Charts::tick);
    return chart;
  }

  private static String tick(double value) {
    return Figures.of(Math.abs(value) < 1e-12 ? 0 : value);
  }

  /** Series need distinct names, also once they are shortened. */
  private static String label(XYChart chart, String name) {
    String label = brief(name);
    while (chart.getSeriesMap().containsKey(label)) {
      label += "'";
    }
    return label;
  }

  /** Keeps the end too, where the texts of related configurations differ. */
  private static String brief(String name) {
    String line = name.replaceAll("\\p{Cntrl}", "?");
    int kept = LONGEST_LABEL / 2;
    return line.length() <= LONGEST_LABEL
        ? line
        : line.substring(0, kept - 5) + "..." + line.substring(line.length() - kept - 2);
  }

  private static byte[] png(XYChart chart) {
    BufferedImage image =
        new BufferedImage(2 * chart.getWidth(), 2 * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(2, 2);
    chart.paint(graphics, chart.getWidth(), HEIGHT);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }
}
