package org.keelsat.bench;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "backbone",
    description = "Times the search for the literals that hold in every model.")
final class BackboneCommand implements Callable<Integer> {
  @Mixin Inputs inputs = new Inputs();
  @Mixin SideBySide runner = new SideBySide(Workload.BACKBONE, 60, "keelsat", "sat4j", "logicng");

  @Override
  public Integer call() throws IOException, InterruptedException {
    return inputs.compare(
        runner,
        inputs.instances(),
        Inputs.COUNT,
        file -> solver -> Workspace.freshJvm(List.of(), BackboneMain.class, solver, file));
  }
}
