package org.keelsat.bench.workload;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.descriptive.GeometricMean;
import org.keelsat.bench.report.Table;

/** Counts what each solver has finished, where a time-out counts as twice the limit. */
final class Scores {
  private final List<String> solvers;
  private final double penalty;

  /** By instance: the seconds of those who finished. */
  private final List<Map<String, Double>> rows = new ArrayList<>();

  Scores(List<String> solvers, double limitSeconds) {
    this.solvers = solvers;
    penalty = 2 * limitSeconds;
  }

  /** Returns the seconds that count for each solver, in their order. */
  List<Double> add(Map<String, Double> finished) {
    rows.add(finished);
    return solvers.stream().map(solver -> finished.getOrDefault(solver, penalty)).toList();
  }

  void print(PrintWriter out) {
    String first = solvers.get(0);
    List<String> others = solvers.subList(1, solvers.size());
    out.printf("%s finished %d of %d.%n", first, finishedBy(List.of(first)), rows.size());
    for (String other : others) {
      double[] ratios =
          rows.stream()
              .mapToDouble(
                  row ->
                      (row.getOrDefault(first, penalty) + 1)
                          / (row.getOrDefault(other, penalty) + 1))
              .toArray();
      out.printf(
          "%s finished %d; the time ratio against it is %s.%n",
          other, finishedBy(List.of(other)), Table.number(GeometricMean.of(ratios).getAsDouble()));
    }
    if (others.size() > 1) {
      out.printf("Together the others finished %d.%n", finishedBy(others));
    }
  }

  private long finishedBy(List<String> any) {
    return rows.stream().filter(row -> any.stream().anyMatch(row::containsKey)).count();
  }
}
