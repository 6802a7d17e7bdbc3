package org.keelsat.bench.loops;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.keelsat.bench.loops.job.Loop;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "loops",
    description = "Looks for cliffs in the loops that programs write around a solver.")
public final class LoopsCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin LoopOptions options = new LoopOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    options.validate();
    try (Workspace workspace = new Workspace()) {
      Runner runner = new Runner(workspace, options, spec.commandLine().getErr());
      List<LoopResult> results = new ArrayList<>();
      for (Loop loop : options.loops()) {
        results.add(runner.measure(loop));
      }
      PrintWriter out = spec.commandLine().getOut();
      CostTable.print(results, out);
      new TargetTable(results).print(out);
      return Problems.conclude(runner.problems(), out);
    }
  }
}
