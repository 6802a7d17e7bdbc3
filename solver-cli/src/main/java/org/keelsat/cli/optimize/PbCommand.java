package org.keelsat.cli.optimize;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.Inputs;
import org.keelsat.cli.options.Version;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Opb;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments of {@code keelsat pb}. */
@Command(
    name = "pb",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Solve or optimise linear constraints, in the PB Competition's formats.",
    footer = {
      "%nExit codes: 30 optimal, 10 a solution, 20 the constraints contradict each",
      "other, 0 unknown, 1 error. Ctrl-C prints the best solution so far.",
      "%nExamples:",
      "  keelsat pb roster.opb --time-limit 60",
      "  keelsat pb wishes.wbo | keelsat verify wishes.wbo --model -"
    })
public final class PbCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description = "OPB or WBO; plain or packed; - is standard input.")
  String file = "";

  @Mixin AnytimeOptions options = new AnytimeOptions();

  public PbCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return new AnytimeRun(console, options.quiet).solve(this::read, options.timeLimitNanos);
  }

  private Problem read() throws IOException {
    try (InputStream in = Inputs.open(file, console)) {
      Opb problem = Opb.read(in, Inputs.displayName(file), console.warnings(options.strict));
      Solver solver = Solver.create(SolverConfig.builder().seed(options.seed).build());
      return new PbProblem(problem, Logic.of(solver));
    }
  }
}
