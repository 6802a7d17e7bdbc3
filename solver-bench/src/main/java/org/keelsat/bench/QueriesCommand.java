package org.keelsat.bench;

import static org.keelsat.bench.BenchException.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.keelsat.bench.QueryReport.Timing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "queries",
    description = "Times many small calls under assumptions, each solver in a fresh JVM.")
final class QueriesCommand implements Callable<Integer> {
  private static final List<String> SOLVERS = List.of("keelsat", "sat4j", "logicng");

  @Mixin Inputs inputs = new Inputs();

  @Option(
      names = {"-s", "--solver"},
      paramLabel = "NAME",
      split = ",",
      description = "The first is compared with the fastest of the others.")
  List<String> solvers = SOLVERS;

  @Option(names = "--queries", paramLabel = "N", description = "For each formula.")
  int queries = 10_000;

  @Option(names = "--repeats", paramLabel = "N", description = "Runs of each; the median counts.")
  int repeats = 1;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run.")
  double limitSeconds = 600;

  @Spec CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws IOException, InterruptedException {
    require(
        !solvers.isEmpty()
            && SOLVERS.containsAll(solvers)
            && Set.copyOf(solvers).size() == solvers.size(),
        "--solver " + solvers + ": choose among " + SOLVERS + ", each once");
    require(queries > 0, "--queries must be above 0");
    require(repeats > 0, "--repeats must be above 0");
    require(limitSeconds > 0, "--time-limit must be above 0");
    List<Instance> models = inputs.instances();
    Map<Instance, String> expected = inputs.expected(models, Pattern.compile("[0-9]{1,10}"));

    QueryReport report = new QueryReport(solvers);
    try (Workspace workspace = new Workspace()) {
      for (Instance model : models) {
        report.add(model.name(), measure(model, workspace, report), expected.get(model));
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    report.print(out);
    out.println(Inputs.coverage(expected, models));
    return Bench.conclude(report.problems(), out);
  }

  /** The solvers take turns, so that a slow minute of the machine hits them alike. */
  private Map<String, List<Timing>> measure(Instance model, Workspace workspace, QueryReport report)
      throws IOException, InterruptedException {
    PrintWriter progress = spec.commandLine().getErr();
    Path file = model.unpack(workspace);
    Map<String, List<Timing>> runs = new HashMap<>();
    solvers.forEach(solver -> runs.put(solver, new ArrayList<>()));
    for (int round = 0; round < repeats; round++) {
      for (String solver : solvers) {
        List<Timing> timings = runs.get(solver);
        if (timings == null) {
          continue;
        }
        Workspace.Exit exit =
            workspace.run(
                Workspace.freshJvm(List.of(), QueryMain.class, solver, file, queries),
                limitSeconds);
        if (exit.code() != 0) {
          report.fail(model.name(), solver, exit.complaint());
          runs.remove(solver);
          continue;
        }
        // Warnings, the JVM's or about the file, come ahead of the result.
        List<String> lines = Files.readAllLines(exit.output());
        int end = lines.size();
        lines.subList(0, end - 3).forEach(progress::println);
        Timing timing = new Timing(Long.parseLong(lines.get(end - 3)) / 1e9, lines.get(end - 2));
        timings.add(timing);
        progress.println(model.name() + " " + solver + " " + Table.number(timing.seconds()));
      }
    }
    return runs;
  }
}
