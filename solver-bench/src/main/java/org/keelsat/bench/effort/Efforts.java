package org.keelsat.bench.effort;

import static org.keelsat.bench.report.BenchException.require;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.Statistics;
import org.keelsat.Status;
import org.keelsat.bench.report.Problems;
import org.keelsat.bench.report.Table;
import org.keelsat.lab.verify.ModelChecker;
import picocli.CommandLine.Option;

/** Compares ways of solving by conflicts and ticks, which do not depend on the machine. */
final class Efforts {
  private static final int MAX_SEEDS = 100;

  /** One solve. */
  record Effort(Result result, Statistics statistics, double seconds) {
    /** Ends a solve that began at this {@link System#nanoTime}. */
    static Effort since(long start, Result result, Solver solver) {
      return new Effort(result, solver.statistics(), (System.nanoTime() - start) / 1e9);
    }

    double conflicts() {
      return (double) statistics.conflicts();
    }

    double ticks() {
      return (double) statistics.ticks();
    }
  }

  /** A way to solve the formula at hand. */
  interface Way {
    Effort solve(long seed, Limits limits);
  }

  /** A formula's solves, by way and seed. */
  private record Row(String name, Status answer, List<List<Effort>> efforts) {
    double mean(int way, ToDoubleFunction<Effort> count) {
      return geometricMean(
          efforts.get(way).stream().mapToDouble(one -> count.applyAsDouble(one) + 1));
    }
  }

  @Option(names = "--seeds", paramLabel = "N", description = "Use the seeds from 1 to this.")
  int seeds = 3;

  @Option(names = "--tick-limit", paramLabel = "N", description = "For each solve.")
  long tickLimit = 1_000_000_000;

  private final List<Row> rows = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  Limits limits() {
    require(seeds >= 1 && seeds <= MAX_SEEDS, "--seeds must be from 1 to " + MAX_SEEDS);
    require(tickLimit >= 1, "--tick-limit must be 1 or more");
    return Limits.ticks(tickLimit);
  }

  /** Solves a formula in each way with each seed, and checks the answers. */
  void measure(String name, Cnf formula, List<Way> ways, Status expected) {
    Limits limits = limits();
    Status answer = expected;
    List<List<Effort>> efforts = new ArrayList<>();
    for (Way way : ways) {
      efforts.add(
          LongStream.rangeClosed(1, seeds).mapToObj(seed -> way.solve(seed, limits)).toList());
      for (Effort effort : efforts.get(efforts.size() - 1)) {
        Result result = effort.result;
        answer = answer == Status.UNKNOWN ? result.status() : answer;
        if (result.status() != Status.UNKNOWN && result.status() != answer) {
          problems.add(name + " is called both satisfiable and unsatisfiable");
        } else if (result.isSatisfiable()
            && !ModelChecker.check(formula, result.model()).isAccepted()) {
          problems.add("a wrong model for " + name);
        }
      }
    }
    rows.add(new Row(name, answer, efforts));
  }

  /** Prints the tables, and returns the exit code. */
  int report(List<String> labels, PrintWriter out) {
    require(!rows.isEmpty(), "no formula is left to measure");
    Table formulas = new Table("conflicts / million ticks", labels);
    for (Row row : rows) {
      formulas.add(
          row.name,
          cells(
              labels,
              way ->
                  Math.round(row.mean(way, Effort::conflicts) - 1)
                      + " / "
                      + Table.number(row.mean(way, Effort::ticks) / 1e6)));
    }
    formulas.print(out);
    Table summary = new Table("summary", labels);
    for (Status answer : List.of(Status.SATISFIABLE, Status.UNSATISFIABLE)) {
      List<Row> some = rows.stream().filter(row -> row.answer == answer).toList();
      String kind = answer.name().toLowerCase(Locale.ROOT);
      if (!some.isEmpty()) {
        summary.add(kind + " formulas", cells(labels, way -> String.valueOf(some.size())));
        summary.add(
            kind + ", conflicts", cells(labels, way -> ratio(some, way, Effort::conflicts)));
        summary.add(kind + ", ticks", cells(labels, way -> ratio(some, way, Effort::ticks)));
      }
    }
    summary.add("time ratio", cells(labels, way -> ratio(rows, way, Effort::seconds)));
    summary.add(
        "at the limit",
        cells(labels, way -> sum(way, one -> one.result.status() == Status.UNKNOWN ? 1 : 0)));
    for (String counter :
        List.of(
            "generated-hints",
            "refuted-hints",
            "shared-clauses",
            "imported-clauses",
            "history-moves")) {
      List<String> sums =
          cells(
              labels, way -> sum(way, one -> one.statistics.counters().getOrDefault(counter, 0L)));
      if (sums.stream().anyMatch(sum -> !sum.equals("0"))) {
        summary.add(counter, sums);
      }
    }
    summary.print(out);
    return Problems.conclude(problems, out);
  }

  private String sum(int way, ToLongFunction<Effort> count) {
    return String.valueOf(
        rows.stream().flatMap(row -> row.efforts.get(way).stream()).mapToLong(count).sum());
  }

  private static String ratio(List<Row> some, int way, ToDoubleFunction<Effort> count) {
    double ratio =
        geometricMean(some.stream().mapToDouble(row -> row.mean(way, count) / row.mean(0, count)));
    return String.format(Locale.ROOT, "%.3f", ratio);
  }

  private static List<String> cells(List<String> labels, IntFunction<String> ofWay) {
    return IntStream.range(0, labels.size()).mapToObj(ofWay).toList();
  }

  private static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElseThrow());
  }
}
