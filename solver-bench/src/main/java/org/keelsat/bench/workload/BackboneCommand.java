package org.keelsat.bench.workload;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.process.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "backbone",
    description = "Times the search for the literals that hold in every model.")
public final class BackboneCommand implements Callable<Integer> {
  @Mixin Inputs inputs = new Inputs();

  @Mixin
  SideBySide runner =
      new SideBySide(Workload.BACKBONE, 60, "keelsat", "sat4j", "logicng")
          .alsoKnowing("keelsat-as-sat4j");

  @Override
  public Integer call() throws IOException, InterruptedException {
    return runner.run(
        inputs,
        Instance.CNF,
        SideBySide.COUNT,
        file -> solver -> Workspace.freshJvm(List.of(), BackboneMain.class, solver, file));
  }
}
