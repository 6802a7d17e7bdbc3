package org.keelsat.bench.workload;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.process.KeelsatJar;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.race.AnswerReader;
import org.keelsat.bench.race.Entrant;
import org.keelsat.bench.workload.Comparison.Timing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "incremental", description = "Times whole processes on the queries of iCNF files.")
public final class IncrementalCommand implements Callable<Integer> {
  @Mixin Inputs inputs = new Inputs();

  @Mixin
  SideBySide runner =
      new SideBySide(Workload.INCREMENTAL, 60, "keelsat", "sat4j", "logicng", "logicng-minisat");

  @Mixin KeelsatJar jar = new KeelsatJar();

  private record Queries(Path file, KeelsatJar keelsatJar) implements SideBySide.Task {
    @Override
    public List<String> command(String solver) {
      return Entrant.parse(solver, keelsatJar).commandFor(file);
    }

    @Override
    public Timing read(Workspace.Exit exit, PrintWriter progress) throws IOException {
      return new Timing(exit.seconds(), AnswerReader.readLetters(exit, file));
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    return runner.run(
        inputs, List.of(".icnf"), Pattern.compile("[SU]+"), file -> new Queries(file, jar));
  }
}
