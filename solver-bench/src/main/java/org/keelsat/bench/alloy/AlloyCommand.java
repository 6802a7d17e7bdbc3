package org.keelsat.bench.alloy;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.statistics.descriptive.GeometricMean;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.BenchException;
import org.keelsat.bench.report.Problems;
import org.keelsat.bench.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "alloy",
    description = "Times Alloy's example models on its default solver, its Glucose and KeelSAT.")
public final class AlloyCommand implements Callable<Integer> {
  private static final List<String> SOLVERS = List.of("default", "glucose", "keelsat");
  private static final int OURS = 2;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "JAR", description = "Alloy 6.2.0's org.alloytools.alloy.dist.jar.")
  Path jar = Path.of("");

  @Option(
      names = "--shortest",
      paramLabel = "SECONDS",
      description = "A command that the default answers sooner only warms the JVM.")
  double shortest = 0.5;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "A command that takes the default longer is left out.")
  double limit = 60;

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Only models with this in their path.")
  String only = "";

  @Override
  public Integer call() throws IOException, InterruptedException {
    require(shortest >= 0 && limit > shortest, "--time-limit must exceed --shortest, of 0 or more");
    try (Workspace workspace = new Workspace()) {
      Path folder = workspace.folder();
      List<String> models = unpack(folder).stream().filter(name -> name.contains(only)).toList();
      require(!models.isEmpty(), jar + " has no example model with \"" + only + "\" in its path");
      spec.commandLine().getErr().println("running the commands of " + models.size() + " models");
      Object[] arguments =
          Stream.concat(Stream.of(shortest, limit, folder), models.stream()).toArray();
      // Alloy comes first, so that its own Sat4j hides the newer one of the other benchmarks.
      List<String> command =
          Workspace.freshJvm(
              List.of("-Dorg.slf4j.simpleLogger.defaultLogLevel=off"),
              List.of(jar),
              AlloyMain.class,
              arguments);
      Workspace.Exit exit = workspace.run(command, Double.POSITIVE_INFINITY);
      PrintWriter out = spec.commandLine().getOut();
      print(Files.readAllLines(exit.output()), out);
      return Problems.conclude(exit.code() == 0 ? List.of() : List.of(exit.complaint()), out);
    }
  }

  /** Unpacks them all, because some open their neighbours. */
  private List<String> unpack(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches("models/(book|examples)/[\\w/-]+\\.als")) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
          names.add(entry.getName());
        }
      }
    } catch (ZipException damage) {
      throw new BenchException(jar + " is no jar: " + damage.getMessage(), damage);
    }
    return names;
  }

  private static void print(List<String> lines, PrintWriter out) {
    Table table = new Table("command", SOLVERS);
    List<double[]> rows = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (String line : lines) {
      List<String> cells = List.of(line.split("\t", -1));
      if (cells.get(0).equals(AlloyMain.RACED)) {
        double[] seconds = cells.stream().skip(2).mapToDouble(Double::parseDouble).toArray();
        table.add(cells.get(1), Arrays.stream(seconds).mapToObj(Table::number).toList());
        rows.add(seconds);
      } else if (cells.get(0).equals(AlloyMain.LEFT_OUT)) {
        remarks.add("Left out: " + cells.get(1) + ": " + cells.get(2));
      }
    }
    table.print(out);
    remarks.forEach(out::println);
    for (int peer = 0; peer < OURS && !rows.isEmpty(); peer++) {
      out.printf(
          "On %d commands, KeelSAT's time to that of %s is %s.%n",
          rows.size(), SOLVERS.get(peer), Table.number(meanRatio(rows, peer)));
    }
  }

  private static double meanRatio(List<double[]> rows, int peer) {
    return GeometricMean.of(rows.stream().mapToDouble(row -> row[OURS] / row[peer]).toArray())
        .getAsDouble();
  }
}
