package org.keelsat.cli.optimize;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.Inputs;
import org.keelsat.cli.options.Version;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code keelsat maxsat}. */
@Command(
    name = "maxsat",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Find the cheapest assignment, and answer in the MaxSAT Evaluation's format.",
    footer = {
      "%nExit codes: 30 optimal, 10 a solution, 20 the hard clauses contradict each",
      "other, 0 unknown, 1 error. Ctrl-C prints the best solution so far.",
      "%nExamples:",
      "  keelsat maxsat wishes.wcnf --time-limit 60",
      "  keelsat maxsat random.cnf --algorithm probsat --seed 3"
    })
public final class MaxSatCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description = "WCNF, or CNF with every clause soft; plain or packed; - is standard input.")
  String file = "";

  @Option(
      names = "--algorithm",
      paramLabel = "SPEC",
      description = "See keelsat list. The default stops at a proven optimum.")
  String algorithm = "default";

  @Mixin AnytimeOptions options = new AnytimeOptions();

  public MaxSatCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    MaxSatSolver solver = MaxSatSolver.create(algorithm).seed(options.seed);
    return new AnytimeRun(console, options.quiet)
        .solve(() -> new MaxSatProblem(read(), solver), options.timeLimitNanos);
  }

  private Wcnf read() throws IOException {
    try (InputStream in = Inputs.open(file, console)) {
      return Wcnf.read(in, Inputs.displayName(file), console.warnings(options.strict));
    }
  }
}
