package org.keelsat.bench.race;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keelsat.bench.report.BenchException;
import org.keelsat.internal.io.WholeFile;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;

/** A picture of how many instances each entrant solves within any given time. */
final class CactusPlot {
  private final Path file;
  private final boolean svg;

  /** Refuses a file that could not be written, before a race is spent on it. */
  CactusPlot(Path file) {
    this.file = file.toAbsolutePath();
    String name = file.toString().toLowerCase(Locale.ROOT);
    svg = name.endsWith(".svg");
    BenchException.require(svg || name.endsWith(".png"), file + ": a plot is .svg or .png");
    BenchException.require(
        Files.isDirectory(this.file.resolve("..").normalize()), file + ": its folder is missing");
  }

  void write(Standings standings, double limitSeconds) throws IOException {
    XYChart chart = draw(standings, limitSeconds);
    try (WholeFile whole = new WholeFile(file)) {
      if (svg) {
        VectorGraphicsEncoder.saveVectorGraphic(
            chart, whole.stream(), VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
      } else {
        BitmapEncoder.saveBitmap(chart, whole.stream(), BitmapEncoder.BitmapFormat.PNG);
      }
      whole.commit();
    }
  }

  private static XYChart draw(Standings standings, double limitSeconds) {
    XYChart chart =
        new XYChartBuilder()
            .width(800)
            .height(500)
            .xAxisTitle("Instances solved")
            .yAxisTitle("Seconds allowed for each")
            .build();
    chart.getStyler().setYAxisMin(0.0).setYAxisMax(limitSeconds);
    chart.getStyler().setLocale(Locale.ROOT).setChartBackgroundColor(Color.WHITE);
    chart.getStyler().setMarkerSize(6);
    chart
        .getStyler()
        .setxAxisTickLabelsFormattingFunction(x -> x % 1 == 0 ? String.valueOf(x.intValue()) : " ");
    for (int i = 0; i < standings.labels().size(); i++) {
      double[] seconds =
          DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(standings.solvedSeconds(i)))
              .toArray();
      double[] solved = IntStream.range(0, seconds.length).asDoubleStream().toArray();
      chart.addSeries(standings.labels().get(i), solved, seconds);
    }
    return chart;
  }
}
