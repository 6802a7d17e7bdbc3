package org.keelsat.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code keelsat maxsat}. */
@Command(
    name = Main.MAXSAT,
    mixinStandardHelpOptions = true,
    versionProvider = Keelsat.Version.class,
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
final class MaxSatCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description = "WCNF, or CNF with every clause soft; plain or packed; - is standard input.")
  String file = "";

  @Option(
      names = "--algorithm",
      paramLabel = "SPEC",
      description = "See keelsat list. The default stops at a proven optimum.")
  String algorithm = MaxSatRequest.DEFAULT_ALGORITHM;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = SearchOptions.Seconds.class,
      description = "Print the best solution after this time, reading included.")
  long timeLimitNanos = SolveRequest.NO_TIME_LIMIT;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the search (default: 0).")
  long seed;

  @Option(names = "--strict", description = Keelsat.STRICT_HELP)
  boolean strict;

  @Option(names = "--quiet", description = "Print no comment lines.")
  boolean quiet;

  MaxSatCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return new MaxSatRun(request(), console).await();
  }

  MaxSatRequest request() {
    return new MaxSatRequest(file, algorithm, timeLimitNanos, seed, strict, quiet);
  }
}
