package org.keelsat.bench.local;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.local.Trials.Trial;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.Problems;
import org.keelsat.local.Wcnf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "costs", description = "Compares the costs reached with the first algorithm's.")
final class CostsCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      showDefaultValue = Visibility.NEVER,
      paramLabel = "FOLDER|FILE",
      description = "WCNF, or CNF with every clause soft; plain, .xz, .gz or .bz2.")
  List<String> paths = new ArrayList<>();

  @Mixin Trials trials = new Trials("sparrow", "pxsat(sparrow)");

  @Override
  public Integer call() throws IOException, InterruptedException {
    CostReport report = new CostReport(trials.algorithms);
    try (Workspace workspace = new Workspace()) {
      for (Instance instance : Instance.find(paths, Instance.WCNF)) {
        List<List<Trial>> runs = trials.run(Wcnf.read(instance.unpack(workspace)));
        report.add(instance.name(), runs.stream().map(CostsCommand::costs).toList());
        spec.commandLine().getErr().println(instance.name());
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    report.print(out);
    return Problems.conclude(List.of(), out);
  }

  private static double[] costs(List<Trial> runs) {
    return runs.stream()
        .map(Trial::result)
        .mapToDouble(result -> result.hasModel() ? (double) result.cost() : CostReport.NO_SOLUTION)
        .toArray();
  }
}
