package org.keelsat.bench.instances;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelsat.Dimacs;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.report.BenchException;
import org.keelsat.bench.report.Problems;
import org.keelsat.lab.support.ClauseOrder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "shuffle", description = "Writes copies of formulas with their clauses shuffled.")
public final class ShuffleCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FOLDER|FILE", description = "Formulas in CNF.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FOLDER",
      description = "For the copies.")
  Path folder = Path.of("");

  @Option(names = "--seed", description = "Gives the same order on every JVM; 0 keeps the order.")
  long seed = 1;

  @Override
  public Integer call() throws IOException {
    List<Instance> instances = Instance.find(paths, Instance.CNF);
    Files.createDirectories(folder);
    for (Instance instance : instances) {
      BenchException.require(
          !Files.isSameFile(folder, Objects.requireNonNull(instance.file().getParent())),
          folder + ": the copies would overwrite the formulas");
    }
    for (Instance instance : instances) {
      Dimacs.write(ClauseOrder.drawn(instance.read(), seed), folder.resolve(instance.name()));
    }
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    out.printf("%d copies are in %s.%n", instances.size(), folder);
    return Problems.conclude(List.of(), out);
  }
}
