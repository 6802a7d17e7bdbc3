package org.keelsat.bench.workload;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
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
import org.keelsat.local.Wcnf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "maxsat", description = "Times whole processes until they prove a MaxSAT optimum.")
public final class MaxSatCommand implements Callable<Integer> {
  @Mixin Inputs inputs = new Inputs();
  @Mixin SideBySide runner = new SideBySide(Workload.OPTIMUM, 30, "keelsat", "logicng", "sat4j");
  @Mixin KeelsatJar jar = new KeelsatJar();

  private record Optimum(Path file, Wcnf instance, KeelsatJar keelsatJar)
      implements SideBySide.Task {
    @Override
    public List<String> command(String solver) {
      return switch (solver) {
        case "keelsat" -> keelsatJar.command("maxsat", file.toString(), "--quiet");
        case "logicng" -> Workspace.freshJvm(List.of(), OllMain.class, file);
        default -> Workspace.freshJvm(List.of(), Sat4jMaxSatMain.class, file);
      };
    }

    @Override
    public boolean hasAnswer(Workspace.Exit exit) {
      return exit.code() == 20 || exit.code() == 30;
    }

    @Override
    public Timing read(Workspace.Exit exit, PrintWriter progress) throws IOException {
      require(hasAnswer(exit), exit.complaint());
      return new Timing(exit.seconds(), provenCost(Files.readAllLines(exit.output()), instance));
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    return runner.run(
        inputs,
        Instance.WCNF,
        Pattern.compile("\\?|UNSAT|(<=)?(0|[1-9][0-9]*)"),
        file -> new Optimum(file, Wcnf.read(file), jar));
  }

  /** Returns the optimum that an output claims, or UNSAT, if its model bears that out. */
  static String provenCost(List<String> output, Wcnf instance) {
    String status = last(output, "s ");
    if (status.equals("UNSATISFIABLE")) {
      return "UNSAT";
    }
    require(status.equals("OPTIMUM FOUND"), "no proven optimum");
    String values = last(output, "v ");
    require(values.length() == instance.variableCount(), "the model has the wrong length");
    BigInteger cost =
        instance
            .bigCost(literal -> (values.charAt(Math.abs(literal) - 1) == '1') == (literal > 0))
            .orElseThrow(() -> new BenchException("the model leaves a hard clause false"));
    String claimed = last(output, "o ");
    require(claimed.equals(cost.toString()), "the model costs " + cost + ", not " + claimed);
    return claimed;
  }

  static String last(List<String> output, String mark) {
    return output.stream()
        .filter(line -> line.startsWith(mark))
        .reduce(mark, (earlier, later) -> later)
        .substring(mark.length());
  }
}
