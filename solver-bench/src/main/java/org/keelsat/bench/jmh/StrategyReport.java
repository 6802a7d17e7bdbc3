package org.keelsat.bench.jmh;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.keelsat.bench.report.Table;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;

/** Turns JMH's totals for {@code StrategyBenchmark} into one table for each role, per solve. */
final class StrategyReport {
  private static final List<String> HEADINGS =
      List.of(
          "family",
          "variables",
          "limit",
          "ms",
          "restarts",
          "deleted",
          "conflicts",
          "decisions",
          "% answered");

  private StrategyReport() {}

  static void print(Collection<RunResult> results, PrintWriter out) {
    for (Role role : Role.values()) {
      String benchmark = "org.keelsat.bench.StrategyBenchmark." + role;
      List<RunResult> runs =
          results.stream()
              .filter(run -> run.getParams().getBenchmark().equals(benchmark))
              .filter(run -> run.getParams().getMode() == Mode.AverageTime)
              .sorted(Comparator.comparing(run -> run.getParams().getParam("family")))
              .toList();
      if (!runs.isEmpty()) {
        Table table = new Table(role.toString(), HEADINGS);
        runs.forEach(run -> table.add(run.getParams().getParam(role.toString()), cells(run)));
        out.printf("%nMeans per solve, by %s:%n%n", role);
        table.print(out);
      }
    }
  }

  private static List<String> cells(RunResult run) {
    BenchmarkParams parameters = run.getParams();
    double nanos = run.getPrimaryResult().getScore() * parameters.getTimeUnit().toNanos(1);
    int instances = Integer.parseInt(parameters.getParam("instances"));
    Family family = Family.named(parameters.getParam("family"));
    return List.of(
        family.toString(),
        String.valueOf(family.size(Integer.parseInt(parameters.getParam("variables")))),
        parameters.getParam("conflictLimit"),
        Table.number(nanos / TimeUnit.MILLISECONDS.toNanos(1) / instances),
        String.valueOf(Math.round(perSolve(run, "restarts"))),
        String.valueOf(Math.round(perSolve(run, "deletedClauses"))),
        String.valueOf(Math.round(perSolve(run, "conflicts"))),
        String.valueOf(Math.round(perSolve(run, "decisions"))),
        String.valueOf(Math.round(100 * perSolve(run, "answers"))));
  }

  private static double perSolve(RunResult run, String counter) {
    return total(run, counter) / total(run, "solves");
  }

  private static double total(RunResult run, String counter) {
    return Objects.requireNonNull(run.getSecondaryResults().get(counter), counter).getScore();
  }
}
