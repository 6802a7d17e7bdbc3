package org.keelsat.bench.effort;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Status;
import org.keelsat.bench.report.Problems;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.Experiment;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Results;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.Runner;
import org.keelsat.lab.experiment.WrongAnswerException;

/** Makes one of the lab's experiments on each formula, and collects their rows and problems. */
final class Efforts {
  private final List<Configuration> configurations = new ArrayList<>();
  private final long[] seeds;
  private final Limits limits;
  private final EffortReport report;
  private final List<String> problems = new ArrayList<>();

  /** Takes a configuration for each column. Two may have the same name. */
  Efforts(List<Configuration> columns, EffortOptions options) {
    for (Configuration column : columns) {
      configurations.add(column.named((configurations.size() + 1) + ": " + column.name()));
    }
    seeds = options.seeds();
    limits = options.limits();
    report = new EffortReport(names(columns), names(configurations));
  }

  /** Solves a formula in each column's way. A wrong answer or a crash leaves it out. */
  void measure(String name, Cnf formula, List<Way> ways, Status expected)
      throws IOException, InterruptedException {
    assert ways.size() == configurations.size();
    Map<String, Way> byName = new HashMap<>();
    for (int i = 0; i < ways.size(); i++) {
      byName.put(configurations.get(i).name(), ways.get(i));
    }
    List<InstanceSource> instance = List.of(new WaysInstance(name, formula, byName));
    try (Runner runner = Runner.threads(1)) {
      Results results = new Experiment(configurations, instance, limits).seeds(seeds).run(runner);
      problems.addAll(results.notices());
      if (results.notices().isEmpty()) {
        report.add(answer(results.rows(), expected), results.rows());
      }
    } catch (WrongAnswerException wrong) {
      problems.add(String.valueOf(wrong.getMessage()));
    }
  }

  /** Prints the tables, and returns the exit code. */
  int conclude(PrintWriter out) {
    if (report.isEmpty()) {
      require(!problems.isEmpty(), "no formula is left to measure");
    } else {
      report.print(out);
    }
    return Problems.conclude(problems, out);
  }

  /** The experiment has checked the runs against each other, so any one speaks for all. */
  private Row.Outcome answer(List<Row> runs, Status expected) {
    Row.Outcome given = Row.Outcome.valueOf(expected.name());
    Row.Outcome found =
        runs.stream().filter(Row::isSolved).map(Row::outcome).findAny().orElse(given);
    if (expected != Status.UNKNOWN && found != given) {
      problems.add(runs.get(0).instance() + " is called both satisfiable and unsatisfiable");
      return given;
    }
    return found;
  }

  private static List<String> names(List<Configuration> configurations) {
    return configurations.stream().map(Configuration::name).toList();
  }
}
