package org.keelsat.bench.workload;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.Problems;
import org.keelsat.bench.report.Table;
import org.keelsat.lab.generate.Generator;
import org.keelsat.query.Outcome;
import org.keelsat.query.Queries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "enumerate", description = "Times the enumeration of projected models.")
public final class EnumerateCommand implements Callable<Integer> {
  private static final int MOST_MODELS = 1_000_000;

  @Parameters(
      showDefaultValue = Visibility.NEVER,
      paramLabel = "FOLDER|FILE",
      description = "Formulas; without any, a generated one.")
  List<String> paths = new ArrayList<>();

  @Option(names = "--models", paramLabel = "N", description = "For each formula.")
  int models = 100_000;

  @Option(
      names = "--tenfold",
      description = "Go on to ten times as many with KeelSAT alone, and time each tenth.")
  boolean tenfold;

  @Mixin
  SideBySide runner =
      new SideBySide(Workload.ENUMERATION, 180, "keelsat", "sat4j", "sat4j-listener", "logicng");

  @Override
  public Integer call() throws IOException, InterruptedException {
    require(models > 0 && models <= MOST_MODELS, "--models must be from 1 to " + MOST_MODELS);
    try (Workspace workspace = new Workspace()) {
      List<Instance> instances =
          Instance.find(
              paths.isEmpty() ? List.of(generate(workspace).toString()) : paths, Instance.CNF);
      List<String> problems =
          new ArrayList<>(runner.compare(instances, Map.of(), file -> task(file, models)));
      if (tenfold) {
        printTenths(instances, workspace, problems);
      }
      return Problems.conclude(problems, runner.out());
    }
  }

  private static Path generate(Workspace workspace) throws IOException {
    Path file = workspace.folder().resolve("random-200-600.cnf");
    Generator.random(200, 600, 3, 3, 0.5, 1).write(file);
    return file;
  }

  private SideBySide.Task task(Path file, int wanted) throws IOException {
    int size = projectionSize(file, wanted);
    runner.progress().println("projecting on " + size + " variables for " + wanted + " models");
    return solver -> Workspace.freshJvm(List.of(), EnumerateMain.class, solver, file, wanted, size);
  }

  /** Grows the projection until it has enough models. A small one keeps blocking clauses short. */
  private int projectionSize(Path file, int wanted) throws IOException {
    Cnf formula = Dimacs.read(file, warning -> {});
    int variables = new Clauses(formula).variables;
    Limits limits = Limits.time(Duration.ofNanos((long) (runner.limitSeconds * 1e9)));
    try (Solver solver = Solver.create()) {
      Queries queries = Queries.of(solver.add(formula)).within(limits);
      int size = Integer.SIZE - Integer.numberOfLeadingZeros(wanted);
      for (; size < variables; size += 1 + size / 2) {
        AtomicInteger count = new AtomicInteger();
        Outcome<Long> found =
            queries
                .over(EnumerateMain.projection(variables, size))
                .forEachModel(model -> count.incrementAndGet() < wanted);
        if (!found.isComplete() || found.value() == wanted) {
          return size;
        }
      }
      return variables;
    }
  }

  private void printTenths(List<Instance> instances, Workspace workspace, List<String> problems)
      throws IOException, InterruptedException {
    List<String> headings = IntStream.rangeClosed(1, 10).mapToObj(String::valueOf).toList();
    Table table = new Table("seconds for each " + models + " models", headings);
    for (Instance instance : instances) {
      List<String> command = task(instance.unpack(workspace), 10 * models).command("keelsat");
      Workspace.Exit exit = workspace.run(command, runner.limitSeconds);
      if (exit.code() == 0) {
        table.add(instance.name(), tenths(SideBySide.resultLines(exit, runner.progress()).get(2)));
      } else {
        problems.add(instance.name() + ": keelsat, tenfold: " + exit.complaint());
      }
    }
    runner.out().println();
    table.print(runner.out());
  }

  /** A formula may run out of models before the last tenth. */
  private static List<String> tenths(String line) {
    long[] ends =
        Arrays.stream(("0 " + line).strip().split(" ", -1)).mapToLong(Long::parseLong).toArray();
    return IntStream.rangeClosed(1, 10)
        .mapToObj(i -> i < ends.length ? Table.number((ends[i] - ends[i - 1]) / 1e9) : "-")
        .toList();
  }
}
