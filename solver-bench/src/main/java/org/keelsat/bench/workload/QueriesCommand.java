package org.keelsat.bench.workload;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.process.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "queries",
    description = "Times many small calls under assumptions, each solver in a fresh JVM.")
public final class QueriesCommand implements Callable<Integer> {
  @Mixin Inputs inputs = new Inputs();

  @Option(names = "--queries", paramLabel = "N", description = "For each formula.")
  int queries = 10_000;

  @Mixin
  SideBySide runner =
      new SideBySide(Workload.QUERIES, 600, "keelsat", "sat4j", "logicng")
          .alsoKnowing("keelsat-as-sat4j");

  @Override
  public Integer call() throws IOException, InterruptedException {
    require(queries > 0, "--queries must be above 0");
    SideBySide.Setup setup =
        file -> solver -> Workspace.freshJvm(List.of(), QueryMain.class, solver, file, queries);
    return runner.run(inputs, Instance.CNF, SideBySide.COUNT, setup);
  }
}
