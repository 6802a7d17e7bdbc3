package org.keelsat.bench.workload;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.process.KeelsatJar;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.BenchException;
import org.keelsat.bench.workload.Comparison.Timing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "count", description = "Times whole processes until they have counted the models.")
public final class CountCommand implements Callable<Integer> {
  static final String ANSWER = "c s exact arb int ";

  @Mixin Inputs inputs = new Inputs();

  @Mixin SideBySide runner = new SideBySide(Workload.COUNT, 60, "keelsat", "logicng");

  @Mixin KeelsatJar jar = new KeelsatJar();

  private record Counting(Path file, KeelsatJar keelsatJar) implements SideBySide.Task {
    @Override
    public List<String> command(String solver) {
      return solver.equals("keelsat")
          ? keelsatJar.command("count", file.toString(), "--quiet")
          : Workspace.freshJvm(List.of(), CounterMain.class, file);
    }

    @Override
    public Timing read(Workspace.Exit exit, PrintWriter progress) throws IOException {
      String count =
          Files.readAllLines(exit.output()).stream()
              .filter(line -> line.startsWith(ANSWER))
              .findFirst()
              .orElse(null);
      if (count == null) {
        throw new BenchException("no count, and " + exit.complaint());
      }
      return new Timing(exit.seconds(), count.substring(ANSWER.length()));
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    return runner.run(
        inputs, Instance.CNF, Pattern.compile("0|[1-9][0-9]*"), file -> new Counting(file, jar));
  }
}
