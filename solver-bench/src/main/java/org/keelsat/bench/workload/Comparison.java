package org.keelsat.bench.workload;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.descriptive.GeometricMean;
import org.apache.commons.statistics.descriptive.Median;
import org.jspecify.annotations.Nullable;
import org.keelsat.bench.report.Table;

/** Compares the solvers' answers and times on one workload. */
final class Comparison {
  private static final String NONE = "-";

  private final Workload workload;
  private final List<String> solvers;
  private final Table table;
  private final List<Double> ratios = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final @Nullable Scores scores;
  private int instances;

  /** One run: its time, and its answers as the workload has them. */
  record Timing(double seconds, String answers) {}

  /** The first solver is compared with the fastest of the others. */
  Comparison(Workload workload, List<String> solvers, double limitSeconds) {
    scores = workload.scoresTimeOuts() ? new Scores(solvers, limitSeconds) : null;
    this.workload = workload;
    this.solvers = solvers;
    List<String> headings = new ArrayList<>(List.of(workload.heading));
    headings.addAll(solvers);
    headings.add(solvers.get(0) + " to fastest other");
    table = new Table("instance", headings);
  }

  void fail(String instance, String solver, String cause) {
    problems.add(instance + ": " + solver + ": " + cause);
  }

  /**
   * Adds an instance's runs by solver. A solver that failed is absent; one that timed out has none.
   */
  void add(String instance, Map<String, List<Timing>> runs, @Nullable String expected) {
    instances++;
    List<String> finishers =
        solvers.stream().filter(solver -> !runs.getOrDefault(solver, List.of()).isEmpty()).toList();
    int knownProblems = problems.size();
    List<String> cells = new ArrayList<>();
    cells.add(finishers.isEmpty() ? NONE : check(instance, finishers, runs, expected));

    Map<String, Double> medians = new HashMap<>();
    for (String solver : solvers) {
      double[] seconds =
          runs.getOrDefault(solver, List.of()).stream().mapToDouble(Timing::seconds).toArray();
      if (seconds.length > 0) {
        double median = Median.withDefaults().evaluate(seconds);
        medians.put(solver, median);
        cells.add(Table.number(median));
      } else {
        cells.add(runs.containsKey(solver) ? "time-out" : "FAILED");
      }
    }
    List<Double> times =
        scores != null ? scores.add(medians) : finishers.stream().map(medians::get).toList();
    if (times.size() > 1 && runs.size() == solvers.size() && problems.size() == knownProblems) {
      double fastestOther = Collections.min(times.subList(1, times.size()));
      double ratio =
          (times.get(0) + workload.addedSeconds) / (fastestOther + workload.addedSeconds);
      ratios.add(ratio);
      cells.add(Table.number(ratio));
    } else {
      cells.add(NONE);
    }
    table.add(instance, cells);
  }

  /** Compares every run with the first one, and returns the summary to show. */
  private String check(
      String instance,
      List<String> finishers,
      Map<String, List<Timing>> runs,
      @Nullable String expected) {
    Timing first = runs.getOrDefault(finishers.get(0), List.of()).get(0);
    String shown = workload.summary(first.answers);
    for (String solver : finishers) {
      for (Timing run : runs.getOrDefault(solver, List.of())) {
        int index = workload.mismatch(first.answers, run.answers);
        if (index >= 0) {
          fail(instance, solver, "differs from " + finishers.get(0) + " " + workload.place(index));
          shown = "DISPUTED";
        }
        String summary = workload.summary(run.answers);
        if (expected != null && !workload.fits(run.answers, expected)) {
          fail(
              instance,
              solver,
              summary + " " + workload.heading + ", but " + expected + " expected");
        }
      }
    }
    return shown;
  }

  List<String> problems() {
    return problems.stream().distinct().toList();
  }

  void print(PrintWriter out) {
    table.print(out);
    if (scores != null) {
      scores.print(out);
    }
    if (ratios.size() == instances) {
      double[] all = ratios.stream().mapToDouble(Double::doubleValue).toArray();
      out.printf(
          "Geometric mean of the ratios %s, worst %s.%n",
          Table.number(GeometricMean.of(all).getAsDouble()), Table.number(Collections.max(ratios)));
    }
  }
}
