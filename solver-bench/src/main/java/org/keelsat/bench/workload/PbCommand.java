package org.keelsat.bench.workload;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.keelsat.bench.input.Inputs;
import org.keelsat.bench.process.KeelsatJar;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.workload.Comparison.Timing;
import org.keelsat.lab.verify.ModelChecker;
import org.keelsat.lab.verify.Verdict;
import org.keelsat.logic.Opb;
import org.sat4j.pb.LanceurPseudo2007;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "pb", description = "Times whole processes until they decide or optimise OPB.")
public final class PbCommand implements Callable<Integer> {
  @Mixin Inputs inputs = new Inputs();
  @Mixin SideBySide runner = new SideBySide(Workload.OPTIMUM, 30, "keelsat", "sat4j", "sat4j-cp");
  @Mixin KeelsatJar jar = new KeelsatJar();

  private record Proof(Path file, Opb problem, KeelsatJar keelsatJar) implements SideBySide.Task {
    @Override
    public List<String> command(String solver) {
      if (solver.equals("keelsat")) {
        return keelsatJar.command("pb", file.toString(), "--quiet");
      }
      String name = solver.equals("sat4j") ? "Default" : "CuttingPlanes";
      return Workspace.freshJvm(List.of(), LanceurPseudo2007.class, name, file);
    }

    @Override
    public boolean hasAnswer(Workspace.Exit exit) {
      return exit.code() == 20 || exit.code() == (problem.objective().isPresent() ? 30 : 10);
    }

    @Override
    public Timing read(Workspace.Exit exit, PrintWriter progress) throws IOException {
      require(hasAnswer(exit), exit.complaint());
      return new Timing(exit.seconds(), exit.code() == 20 ? "UNSAT" : checkedAnswer(exit.output()));
    }

    private String checkedAnswer(Path output) throws IOException {
      try (InputStream in = Files.newInputStream(output)) {
        Verdict verdict = ModelChecker.check(problem, in, "the output");
        require(verdict.isAccepted(), verdict.explanation());
      }
      return problem.objective().isEmpty()
          ? "SAT"
          : MaxSatCommand.last(Files.readAllLines(output), "o ").strip();
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    return runner.run(
        inputs,
        List.of(".opb"),
        Pattern.compile("\\?|SAT|UNSAT|(<=)?(0|-?[1-9][0-9]*)"),
        file -> new Proof(file, Opb.read(file), jar));
  }
}
