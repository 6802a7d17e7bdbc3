package org.keelsat.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Compares the solvers' answers and times in the query workload. */
final class QueryReport {
  private static final String NONE = "-";

  private final List<String> solvers;
  private final Table table;
  private final List<Double> ratios = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private int models;

  /** One run: its time, and a letter per query, S or U. */
  record Timing(double seconds, String answers) {
    long satisfiable() {
      return answers.chars().filter(letter -> letter == 'S').count();
    }
  }

  /** The first solver is compared with the fastest of the others. */
  QueryReport(List<String> solvers) {
    this.solvers = solvers;
    List<String> headings = new ArrayList<>(List.of("satisfiable"));
    headings.addAll(solvers);
    headings.add(solvers.get(0) + " to fastest other");
    table = new Table("model", headings);
  }

  void fail(String model, String solver, String cause) {
    problems.add(model + ": " + solver + ": " + cause);
  }

  /** Adds a model's runs by solver. A solver that failed has none. */
  void add(String model, Map<String, List<Timing>> runs, @Nullable String expected) {
    models++;
    List<String> finishers = solvers.stream().filter(runs::containsKey).toList();
    int knownProblems = problems.size();
    List<String> cells = new ArrayList<>();
    cells.add(finishers.isEmpty() ? NONE : check(model, finishers, runs, expected));

    List<Double> medians = new ArrayList<>();
    for (String solver : solvers) {
      double[] seconds =
          runs.getOrDefault(solver, List.of()).stream().mapToDouble(Timing::seconds).toArray();
      medians.add(StatUtils.percentile(seconds, 50));
      cells.add(seconds.length == 0 ? "FAILED" : Table.number(medians.get(medians.size() - 1)));
    }
    if (solvers.size() > 1 && finishers.equals(solvers) && problems.size() == knownProblems) {
      double ratio = medians.get(0) / Collections.min(medians.subList(1, medians.size()));
      ratios.add(ratio);
      cells.add(Table.number(ratio));
    } else {
      cells.add(NONE);
    }
    table.add(model, cells);
  }

  /** Compares every run with the first one, query by query, and returns the count to show. */
  private String check(
      String model,
      List<String> finishers,
      Map<String, List<Timing>> runs,
      @Nullable String expected) {
    Timing first = runs.getOrDefault(finishers.get(0), List.of()).get(0);
    String shown = String.valueOf(first.satisfiable());
    for (String solver : finishers) {
      for (Timing run : runs.getOrDefault(solver, List.of())) {
        int query = Arrays.mismatch(first.answers.toCharArray(), run.answers.toCharArray());
        if (query >= 0) {
          fail(model, solver, "differs from " + finishers.get(0) + " at query " + (query + 1));
          shown = "DISPUTED";
        }
        if (expected != null && run.satisfiable() != Long.parseLong(expected)) {
          fail(model, solver, run.satisfiable() + " satisfiable, but " + expected + " expected");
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
    if (ratios.size() == models) {
      double[] all = ratios.stream().mapToDouble(Double::doubleValue).toArray();
      out.printf(
          "Geometric mean of the ratios %s, worst %s.%n",
          Table.number(StatUtils.geometricMean(all)), Table.number(StatUtils.max(all)));
    }
  }
}
