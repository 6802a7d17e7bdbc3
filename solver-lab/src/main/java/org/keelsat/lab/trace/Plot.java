package org.keelsat.lab.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keelsat.lab.chart.Axis;
import org.keelsat.lab.chart.Chart;
import org.keelsat.lab.chart.Panel;
import org.keelsat.lab.chart.Pen;

/** Draws traces in one picture, with a panel for each quantity. */
public final class Plot {
  private static final int WIDTH = 820;
  private static final int HEIGHT = 100;
  private static final int STRIP = 14;

  /** Means are pooled into so many points, as the early samples are short and scatter widely. */
  private static final int POINTS = 200;

  /** Pale, so that they are not taken for the traces' own colours. */
  private static final List<String> MODE_COLOURS =
      List.of("#c9ced6", "#f0d58c", "#b5dbb0", "#d9b8e0", "#a9d3ea", "#f2b5a7");

  /** What stands for time. */
  public enum Clock {
    CONFLICTS,
    TICKS,
    SECONDS;

    double at(Sample sample) {
      return switch (this) {
        case CONFLICTS -> (double) sample.conflicts();
        case TICKS -> (double) sample.ticks();
        case SECONDS -> sample.seconds();
      };
    }
  }

  private static final class Curve {
    final double[] x;
    final double[] y;

    Curve(double[] x, double[] y) {
      this.x = x;
      this.y = y;
    }
  }

  private final List<Trace> traces;
  private final Clock clock;
  private final double end;
  private final Chart chart;

  private Plot(Map<String, Trace> named, Clock clock) {
    this.clock = clock;
    traces = List.copyOf(named.values());
    end =
        traces.stream()
            .flatMap(trace -> trace.samples.stream())
            .mapToDouble(clock::at)
            .max()
            .orElse(0);
    Axis time = Axis.linear(clock.name().toLowerCase(Locale.ROOT), 0, end, 10);
    chart = new Chart("The search of " + String.join(", ", named.keySet()), WIDTH, time);
  }

  /** Returns the SVG of traces by their names. */
  public static String of(Map<String, Trace> named, Clock clock) {
    Plot plot = new Plot(named, clock);
    List<String> names = List.copyOf(named.keySet());
    for (int i = 0; i < names.size(); i++) {
      plot.chart.explain(Pen.of(i), names.get(i));
    }
    plot.drawModes();
    plot.drawMeans("glue", Sample::glue);
    plot.drawMeans("trail", Sample::trail);
    plot.drawMeans("level", Sample::level);
    plot.drawCounts("restarts", sample -> (double) sample.restarts());
    plot.drawCounts("reductions", sample -> (double) sample.reductions());
    plot.drawCounts("variables left", sample -> (double) sample.variables());
    return plot.chart.toSvg();
  }

  /** Each trace has a strip, with its own line along the bottom. */
  private void drawModes() {
    List<String> modes = new ArrayList<>();
    for (int i = 0; i < traces.size(); i++) {
      Panel strip = chart.panel(STRIP, Axis.blank(i == 0 ? "mode" : ""));
      List<Sample> samples = traces.get(i).samples;
      double from = clock.at(samples.get(0));
      for (int at = 0; at < samples.size(); at++) {
        String mode = samples.get(at).mode();
        if (at + 1 == samples.size() || !samples.get(at + 1).mode().equals(mode)) {
          if (!modes.contains(mode)) {
            chart.explain(modeColour(modes.size()), "mode " + mode);
            modes.add(mode);
          }
          strip.band(from, clock.at(samples.get(at)), modeColour(modes.indexOf(mode)));
          from = clock.at(samples.get(at));
        }
      }
      strip.line(new double[] {0, from}, new double[] {0, 0}, Pen.of(i));
    }
  }

  private static String modeColour(int index) {
    return MODE_COLOURS.get(index % MODE_COLOURS.size());
  }

  private void drawMeans(String title, ToDoubleFunction<Sample> mean) {
    draw(title, traces.stream().map(trace -> pooled(trace.samples, mean)).toList());
  }

  private void drawCounts(String title, ToDoubleFunction<Sample> count) {
    draw(
        title,
        traces.stream()
            .map(trace -> new Curve(values(trace, clock::at), values(trace, count)))
            .toList());
  }

  private static double[] values(Trace trace, ToDoubleFunction<Sample> value) {
    return trace.samples.stream().mapToDouble(value).toArray();
  }

  private Curve pooled(List<Sample> samples, ToDoubleFunction<Sample> mean) {
    double[] times = new double[POINTS + 1];
    double[] sums = new double[POINTS + 1];
    double[] weights = new double[POINTS + 1];
    long before = 0;
    for (Sample sample : samples) {
      if (!Double.isNaN(mean.applyAsDouble(sample))) {
        int point = end == 0 ? 0 : (int) (POINTS * (clock.at(sample) / end));
        double conflicts = (double) Math.max(1, sample.conflicts() - before);
        times[point] = clock.at(sample);
        sums[point] += conflicts * mean.applyAsDouble(sample);
        weights[point] += conflicts;
      }
      before = sample.conflicts();
    }
    int[] used = IntStream.rangeClosed(0, POINTS).filter(point -> weights[point] > 0).toArray();
    return new Curve(
        Arrays.stream(used).mapToDouble(point -> times[point]).toArray(),
        Arrays.stream(used).mapToDouble(point -> sums[point] / weights[point]).toArray());
  }

  private void draw(String title, List<Curve> curves) {
    double greatest =
        curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.y)).reduce(4, Math::max);
    Panel panel = chart.panel(HEIGHT, Axis.linear(title, 0, 1.1 * greatest, 5));
    for (int i = 0; i < curves.size(); i++) {
      panel.line(curves.get(i).x, curves.get(i).y, Pen.of(i));
    }
  }
}
