package org.keelsat.bench.workload;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.BenchException;
import org.keelsat.bench.report.Problems;
import org.keelsat.bench.report.Table;
import org.keelsat.bench.workload.Comparison.Timing;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs Java solvers on the same work, each in a fresh JVM, and compares answers and times. */
final class SideBySide {
  static final Pattern COUNT = Pattern.compile("0|[1-9][0-9]{0,9}");

  private static final int RESULT_LINES = 3;

  private final Workload workload;
  private final List<String> known = new ArrayList<>();

  @Option(
      names = {"-s", "--solver"},
      paramLabel = "NAME",
      split = ",",
      description = "The first is compared with the fastest of the others.")
  List<String> solvers;

  @Option(names = "--repeats", paramLabel = "N", description = "Runs of each; the median counts.")
  int repeats = 1;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run.")
  double limitSeconds;

  @Spec(Spec.Target.MIXEE)
  CommandSpec spec = CommandSpec.create();

  /** Makes one file ready to be run. */
  interface Setup {
    Task prepare(Path file) throws IOException;
  }

  /** The work on one file. */
  interface Task {
    List<String> command(String solver);

    /** Tells whether a process that ended in time has not given up. */
    default boolean hasAnswer(Workspace.Exit exit) {
      return true;
    }

    /**
     * Reads the output of a process that ended in time.
     *
     * @throws BenchException if the run failed
     */
    default Timing read(Workspace.Exit exit, PrintWriter progress) throws IOException {
      List<String> result = resultLines(exit, progress);
      return new Timing(Long.parseLong(result.get(0)) / 1e9, result.get(1));
    }
  }

  SideBySide(Workload workload, double limitSeconds, String... solvers) {
    this.workload = workload;
    this.limitSeconds = limitSeconds;
    this.solvers = List.of(solvers);
    known.addAll(this.solvers);
  }

  /** Allows solvers that do not run by default. */
  SideBySide alsoKnowing(String... more) {
    known.addAll(List.of(more));
    return this;
  }

  /** Returns what {@link Clauses#printResult} printed, and passes on the warnings ahead of it. */
  static List<String> resultLines(Workspace.Exit exit, PrintWriter progress) throws IOException {
    if (exit.code() != 0) {
      throw new BenchException(exit.complaint());
    }
    List<String> lines = Files.readAllLines(exit.output());
    int start = lines.size() - RESULT_LINES;
    require(start >= 0, "printed no result");
    lines.subList(0, start).forEach(progress::println);
    return lines.subList(start, lines.size());
  }

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter progress() {
    return spec.commandLine().getErr();
  }

  /** Compares with the expected results too, prints the report and returns the exit code. */
  int run(Inputs inputs, List<String> suffixes, Pattern allowed, Setup setup)
      throws IOException, InterruptedException {
    List<Instance> instances = inputs.instances(suffixes);
    Map<Instance, String> expected = inputs.expected(instances, allowed);
    expected.values().removeIf("?"::equals);
    List<String> problems = compare(instances, expected, setup);
    out().println(Inputs.coverage(expected, instances));
    return Problems.conclude(problems, out());
  }

  /** Prints the report, and returns the problems. */
  List<String> compare(List<Instance> instances, Map<Instance, String> expected, Setup setup)
      throws IOException, InterruptedException {
    require(
        !solvers.isEmpty()
            && known.containsAll(solvers)
            && Set.copyOf(solvers).size() == solvers.size(),
        "--solver " + solvers + ": choose among " + known + ", each once");
    require(repeats > 0, "--repeats must be above 0");
    require(limitSeconds > 0, "--time-limit must be above 0");
    Comparison report = new Comparison(workload, solvers, limitSeconds);
    try (Workspace workspace = new Workspace()) {
      for (Instance instance : instances) {
        Task task = setup.prepare(instance.unpack(workspace));
        String name = instance.name();
        report.add(name, measure(name, task, workspace, report), expected.get(instance));
      }
    }
    report.print(out());
    return report.problems();
  }

  /** The solvers take turns, so that a slow minute of the machine hits them alike. */
  private Map<String, List<Timing>> measure(
      String name, Task task, Workspace workspace, Comparison report)
      throws IOException, InterruptedException {
    Map<String, List<Timing>> runs = new HashMap<>();
    solvers.forEach(solver -> runs.put(solver, new ArrayList<>()));
    for (int round = 0; round < repeats; round++) {
      for (String solver : solvers) {
        List<Timing> timings = runs.get(solver);
        if (timings == null || (round > 0 && timings.isEmpty())) {
          continue;
        }
        Workspace.Exit exit = workspace.run(task.command(solver), limitSeconds);
        boolean isPeer = !solver.equals(solvers.get(0));
        if (exit.timedOut() && (isPeer || workload.scoresTimeOuts())) {
          progress().println(name + " " + solver + " time-out");
          continue;
        } else if (isPeer && !task.hasAnswer(exit)) {
          progress().println(name + " " + solver + " gave up with " + exit.complaint());
          continue;
        }
        try {
          require(!exit.timedOut(), exit.complaint());
          Timing timing = task.read(exit, progress());
          timings.add(timing);
          progress().println(name + " " + solver + " " + Table.number(timing.seconds()));
        } catch (BenchException failure) {
          report.fail(name, solver, String.valueOf(failure.getMessage()));
          runs.remove(solver);
        }
      }
    }
    return runs;
  }
}
