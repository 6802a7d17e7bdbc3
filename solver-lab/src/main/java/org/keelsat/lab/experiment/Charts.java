package org.keelsat.lab.experiment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelsat.lab.chart.Axis;
import org.keelsat.lab.chart.Chart;
import org.keelsat.lab.chart.Mark;
import org.keelsat.lab.chart.Panel;
import org.keelsat.lab.chart.Pen;
import org.keelsat.lab.support.Figures;

/** A report's charts. Costs are on logarithmic axes, and a point's shape is its outcome. */
final class Charts {
  private static final int WIDE = 820;
  private static final int SQUARE = 380;
  private static final int HEIGHT = 340;
  private static final int LONGEST_TITLE = 44;
  private static final String NO_ANSWER = "time-out or failure";

  private final Results results;
  private final List<String> names;

  /** A logarithmic axis has no 0, so costs are drawn as at least this. */
  private final double least;

  private final double greatest;

  Charts(Results results) {
    this.results = results;
    names = results.configurations().stream().map(Configuration::name).toList();
    greatest = results.rows().stream().mapToDouble(results::cost).reduce(1e-6, Math::max);
    least =
        results.rows().stream()
            .mapToDouble(results::cost)
            .filter(cost -> cost > greatest / 1e8)
            .reduce(greatest, Math::min);
  }

  String cactus() {
    int runs = results.instanceCount() * results.seedCount();
    Chart chart =
        new Chart(
            "Cactus plot", WIDE, Axis.linear("Runs solved", 0, runs + 0.5, Math.min(runs, 10)));
    Panel panel = withLimit(chart.panel(HEIGHT, costs("Allowed for each")));
    for (int i = 0; i < names.size(); i++) {
      List<Row> all = results.rowsOf(names.get(i));
      List<Row> solved = climb(panel, all, Pen.of(i));
      for (int rank = 0; rank < solved.size(); rank++) {
        Row run = solved.get(rank);
        panel.mark(
            rank + 1,
            results.cost(run),
            mark(run.outcome()),
            Pen.of(i),
            run.instance() + ", " + run.configuration() + ": " + Figures.of(results.cost(run)));
      }
      if (solved.size() < runs) {
        String title = names.get(i) + ": " + (runs - solved.size()) + " without an answer";
        panel.mark(solved.size() + 1, results.limit(), Mark.CROSS, Pen.of(i), title);
      }
      chart.explain(Pen.of(i), names.get(i));
    }
    climb(panel, results.bestRows(), Pen.BLACK);
    chart.explain(Pen.BLACK, "virtual best");
    return withOutcomes(chart, "first " + NO_ANSWER);
  }

  /** Compares the configuration of an index with the first. */
  String scatter(int other) {
    Chart chart =
        new Chart(names.get(other) + " against " + names.get(0), SQUARE, costs(names.get(0)));
    Panel panel = withLimit(chart.panel(SQUARE, costs(names.get(other))));
    double[] ends = {0, Double.MAX_VALUE};
    panel.line(ends, ends, Pen.GUIDE);
    if (greatest > results.limit()) {
      panel.line(new double[] {results.limit(), results.limit()}, ends, Pen.GUIDE);
    }
    double[] x = results.costs(names.get(0));
    double[] y = results.costs(names.get(other));
    for (int i = 0; i < x.length; i++) {
      String title = name(i) + ": " + Figures.of(y[i]) + " against " + Figures.of(x[i]);
      panel.mark(x[i], y[i], mark(i, 0, other), Pen.of(other), title);
    }
    return withOutcomes(chart, NO_ANSWER);
  }

  String balance() {
    Chart chart =
        new Chart(
            "Cost by balance coefficient",
            WIDE,
            Axis.linear("Balance coefficient", -1.05, 1.05, 12));
    Panel panel = withLimit(chart.panel(HEIGHT, costs("PAR-2")));
    for (int c = 0; c < names.size(); c++) {
      double[] costs = results.costs(names.get(c));
      for (int i = 0; i < costs.length; i++) {
        if (!Double.isNaN(results.balance(i))) {
          String title = name(i) + ", " + names.get(c) + ": " + Figures.of(costs[i]);
          panel.mark(results.balance(i), costs[i], mark(i, c), Pen.of(c), title);
        }
      }
      chart.explain(Pen.of(c), names.get(c));
    }
    return withOutcomes(chart, NO_ANSWER);
  }

  /** Draws the line of the runs that answered, and returns those, cheapest first. */
  private List<Row> climb(Panel panel, List<Row> runs, Pen pen) {
    List<Row> solved =
        runs.stream()
            .filter(Row::isSolved)
            .sorted(Comparator.comparingDouble(results::cost))
            .toList();
    double[] ranks = IntStream.rangeClosed(1, solved.size()).asDoubleStream().toArray();
    panel.line(ranks, solved.stream().mapToDouble(results::cost).toArray(), pen);
    return solved;
  }

  private Axis costs(String title) {
    return Axis.logarithmic(
        Chart.brief(title, LONGEST_TITLE) + ", " + results.unit(), least, greatest);
  }

  private Panel withLimit(Panel panel) {
    if (greatest > results.limit()) {
      panel.level(results.limit(), "limit");
    }
    return panel;
  }

  private static String withOutcomes(Chart chart, String noAnswer) {
    chart.explain(Mark.DISC, "satisfiable");
    chart.explain(Mark.SQUARE, "unsatisfiable");
    chart.explain(Mark.CROSS, noAnswer);
    return chart.toSvg();
  }

  /** One run without an answer is enough for a cross, as its penalty is in the point's place. */
  private Mark mark(int instance, int... configurations) {
    Stream<Row> runs =
        Arrays.stream(configurations).boxed().flatMap(one -> results.cell(instance, one).stream());
    return runs.allMatch(Row::isSolved) ? mark(results.answer(instance)) : Mark.CROSS;
  }

  private static Mark mark(Row.Outcome answer) {
    return answer == Row.Outcome.SATISFIABLE ? Mark.DISC : Mark.SQUARE;
  }

  private String name(int instance) {
    return results.runsOn(instance).get(0).instance();
  }
}
