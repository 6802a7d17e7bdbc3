package org.keelsat.bench.effort;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.GeometricMean;
import org.keelsat.bench.report.Table;
import org.keelsat.lab.experiment.Row;

/** Compares the columns of experiments with the first, by geometric means. */
final class EffortReport {
  private static final List<String> COUNTERS =
      List.of(
          "generated-hints",
          "refuted-hints",
          "shared-clauses",
          "imported-clauses",
          "history-moves");

  private final List<String> labels;
  private final List<String> columns;
  private final List<FormulaRuns> formulas = new ArrayList<>();

  private record FormulaRuns(Row.Outcome answer, List<Row> runs) {
    /** One is added to each figure, so that a 0 does not decide the mean. */
    double mean(String column, ToDoubleFunction<Row> figure) {
      return geometricMean(
          runs.stream()
              .filter(run -> run.configuration().equals(column))
              .mapToDouble(run -> figure.applyAsDouble(run) + 1));
    }
  }

  /** Takes each column's heading, and the name that its configuration has in the rows. */
  EffortReport(List<String> labels, List<String> columns) {
    assert labels.size() == columns.size();
    this.labels = labels;
    this.columns = columns;
  }

  void add(Row.Outcome answer, List<Row> runs) {
    formulas.add(new FormulaRuns(answer, runs));
  }

  boolean isEmpty() {
    return formulas.isEmpty();
  }

  void print(PrintWriter out) {
    Table table = new Table("conflicts / million ticks", labels);
    for (FormulaRuns formula : formulas) {
      table.add(
          formula.runs.get(0).instance(),
          cells(
              column ->
                  Math.round(formula.mean(column, Row::conflicts) - 1)
                      + " / "
                      + Table.number(formula.mean(column, Row::ticks) / 1e6)));
    }
    table.print(out);
    summary().print(out);
  }

  private Table summary() {
    Table summary = new Table("summary", labels);
    for (Row.Outcome answer : List.of(Row.Outcome.SATISFIABLE, Row.Outcome.UNSATISFIABLE)) {
      List<FormulaRuns> some = formulas.stream().filter(one -> one.answer == answer).toList();
      String kind = answer.name().toLowerCase(Locale.ROOT);
      if (!some.isEmpty()) {
        summary.add(kind + " formulas", cells(column -> some.size()));
        summary.add(kind + ", conflicts", cells(column -> ratio(some, column, Row::conflicts)));
        summary.add(kind + ", ticks", cells(column -> ratio(some, column, Row::ticks)));
      }
    }
    summary.add("time ratio", cells(column -> ratio(formulas, column, Row::seconds)));
    summary.add("at the limit", cells(this::unanswered));
    for (String counter : COUNTERS) {
      List<String> sums =
          cells(
              column ->
                  runsOf(column).mapToLong(run -> run.counters().getOrDefault(counter, 0L)).sum());
      if (sums.stream().anyMatch(sum -> !sum.equals("0"))) {
        summary.add(counter, sums);
      }
    }
    return summary;
  }

  private long unanswered(String column) {
    return runsOf(column).filter(run -> !run.isSolved()).count();
  }

  private Stream<Row> runsOf(String column) {
    return formulas.stream()
        .flatMap(formula -> formula.runs.stream())
        .filter(run -> run.configuration().equals(column));
  }

  private String ratio(List<FormulaRuns> some, String column, ToDoubleFunction<Row> figure) {
    DoubleStream ratios =
        some.stream()
            .mapToDouble(one -> one.mean(column, figure) / one.mean(columns.get(0), figure));
    return String.format(Locale.ROOT, "%.3f", geometricMean(ratios));
  }

  private List<String> cells(Function<String, Object> ofColumn) {
    return columns.stream().map(ofColumn).map(String::valueOf).toList();
  }

  private static double geometricMean(DoubleStream values) {
    return GeometricMean.of(values.toArray()).getAsDouble();
  }
}
