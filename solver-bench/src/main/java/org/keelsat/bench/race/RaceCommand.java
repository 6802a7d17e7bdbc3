package org.keelsat.bench.race;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.process.KeelsatJar;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "race",
    description = "Times solvers as whole processes, one at a time, and checks their answers.",
    footer = {
      "%nExample:",
      "  keelsat-bench race cnf -s keelsat -s 'seed3=keelsat --seed 3' -s cadical"
    })
public final class RaceCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin Inputs inputs = new Inputs();

  @Option(
      names = {"-s", "--solver"},
      paramLabel = "[LABEL=]COMMAND",
      description = {
        "An entrant; repeat it. sat4j, logicng, keelsat with any options of 'solve', or a DIMACS"
            + " solver's command. The first is compared with the others."
      })
  List<String> solvers = List.of("keelsat", "sat4j", "logicng");

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run. An unsolved instance counts twice this.")
  double limitSeconds = 30;

  @Option(names = "--results", paramLabel = "FILE", description = "Keeps the runs, to resume from.")
  Path resultsFile = Path.of("race-results.tsv");

  @Option(names = "--plot", paramLabel = "FILE", description = "Draws a cactus plot, .svg or .png.")
  @Nullable Path plotFile;

  @Mixin KeelsatJar keelsatJar = new KeelsatJar();

  @Override
  public Integer call() throws IOException, InterruptedException {
    require(limitSeconds > 0 && Double.isFinite(limitSeconds), "--time-limit must be above 0");
    List<Entrant> entrants =
        solvers.stream().map(solver -> Entrant.parse(solver, keelsatJar)).toList();
    List<String> labels = entrants.stream().map(Entrant::label).toList();
    require(
        Set.copyOf(labels).size() == labels.size(),
        "two solvers share a label in " + labels + ": write --solver 'LABEL=COMMAND'");
    CactusPlot plot = plotFile == null ? null : new CactusPlot(plotFile);
    List<Instance> instances = inputs.instances();
    Map<Instance, String> expected = inputs.expected(instances, Pattern.compile("SAT|UNSAT"));

    PrintWriter progress = spec.commandLine().getErr();
    Standings standings = new Standings(labels, limitSeconds);
    try (ResultsFile results = ResultsFile.open(resultsFile);
        Workspace workspace = new Workspace()) {
      Race race = new Race(entrants, limitSeconds, results, workspace, progress);
      for (Instance instance : instances) {
        String answer = expected.get(instance);
        standings
            .add(
                instance.name(),
                race.runAll(instance),
                answer == null ? null : Outcome.valueOf(answer))
            .forEach(progress::println);
      }
    }

    PrintWriter out = spec.commandLine().getOut();
    standings.print(out);
    out.println(Inputs.coverage(expected, instances));
    int exitCode = Problems.conclude(standings.problems(), out);
    if (plot != null) {
      plot.write(standings, limitSeconds);
    }
    return exitCode;
  }
}
