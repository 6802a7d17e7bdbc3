package org.keelsat.bench.scale;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.Problems;
import org.keelsat.bench.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "scale",
    description = "Loads and searches large generated circuits in a small heap.")
public final class ScaleCommand implements Callable<Integer> {
  private static final List<String> TIMES =
      List.of(ScaleMain.LOAD, ScaleMain.FIRST_CALL, ScaleMain.SECOND_CALL);
  private static final List<String> COUNTS =
      List.of(
          ScaleMain.CONFLICTS,
          ScaleMain.PEAK_HEAP,
          ScaleMain.LIVE_HEAP,
          ScaleMain.STATUS,
          ScaleMain.LATEST_STOP);

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--variables",
      paramLabel = "N",
      split = ",",
      description = "The sizes. There are four clauses per variable.")
  List<Integer> sizes = List.of(100_000, 1_000_000);

  @Option(names = "--conflicts", paramLabel = "N", description = "The limit of the first call.")
  long conflicts = 20_000;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The limit of the second call, and of the short calls together.")
  double seconds = 60;

  @Option(names = "--heap", paramLabel = "SIZE", description = "As for -Xmx.")
  String heap = "1g";

  @Option(names = "--seed", paramLabel = "N", description = "Of the circuits.")
  long seed = 1;

  @Override
  public Integer call() throws IOException, InterruptedException {
    require(
        !sizes.isEmpty()
            && sizes.stream()
                .allMatch(size -> size >= Circuit.MIN_VARIABLES && size <= Circuit.MAX_VARIABLES),
        "--variables must be from " + Circuit.MIN_VARIABLES + " to " + Circuit.MAX_VARIABLES);
    require(conflicts >= 0, "--conflicts must be 0 or more");
    require(seconds >= 0, "--seconds must be 0 or more");
    require(heap.matches("[0-9]+[kKmMgG]?"), "--heap " + heap + ": write a size like 512m or 1g");

    List<String> problems = new ArrayList<>();
    List<Map<String, String>> columns = new ArrayList<>();
    try (Workspace workspace = new Workspace()) {
      for (int size : sizes) {
        columns.add(measure(size, workspace, problems));
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    print(columns, out);
    return Problems.conclude(problems, out);
  }

  private Map<String, String> measure(int size, Workspace workspace, List<String> problems)
      throws IOException, InterruptedException {
    spec.commandLine().getErr().println("measuring " + size + " variables");
    List<String> command =
        Workspace.freshJvm(List.of("-Xmx" + heap), ScaleMain.class, size, seed, conflicts, seconds);
    Workspace.Exit exit = workspace.run(command, Double.POSITIVE_INFINITY);
    if (exit.code() != 0) {
      problems.add(size + " variables: " + exit.complaint());
    }
    Map<String, String> figures = new HashMap<>();
    for (String line : Files.readAllLines(exit.output())) {
      String[] pair = line.split("=", 2);
      if (pair.length == 2) {
        figures.put(pair[0], pair[1]);
      }
    }
    return figures;
  }

  private void print(List<Map<String, String>> columns, PrintWriter out) {
    Table table = new Table("variables", sizes.stream().map(String::valueOf).toList());
    table.add(
        "clauses",
        sizes.stream().map(size -> String.valueOf(size * Circuit.CLAUSES_PER_VARIABLE)).toList());
    for (String name : TIMES) {
      table.add(
          name,
          columns.stream()
              .map(figures -> figures.get(name))
              .map(value -> value == null ? "-" : Table.number(Double.parseDouble(value)))
              .toList());
    }
    for (String name : COUNTS) {
      table.add(name, columns.stream().map(figures -> figures.getOrDefault(name, "-")).toList());
    }
    table.print(out);

    int last = sizes.size() - 1;
    for (String name : List.of(ScaleMain.LOAD, ScaleMain.FIRST_CALL)) {
      String from = columns.get(0).get(name);
      String to = columns.get(last).get(name);
      if (last > 0 && from != null && to != null) {
        out.printf(
            "At %s times the size: %s times the %s.%n",
            Table.number((double) sizes.get(last) / sizes.get(0)),
            Table.number(Double.parseDouble(to) / Double.parseDouble(from)),
            name.equals(ScaleMain.LOAD) ? "time to load" : "time of the first call");
      }
    }
  }
}
