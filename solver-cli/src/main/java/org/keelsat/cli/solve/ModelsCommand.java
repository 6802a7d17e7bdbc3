package org.keelsat.cli.solve;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.keelsat.cli.io.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of {@code keelsat models}. */
@Command(
    name = "models",
    description = "List or count a formula's models.",
    footer = {
      "%nExit codes: 10 that is all of them, 20 there is none, 0 cut short, 1 error.",
      "Without --over, a projection in the file's c ind or c p show lines counts.",
      "%nExamples:",
      "  keelsat models a.cnf --over 1-8,20 --limit 100",
      "  keelsat models a.cnf --assume 3,-7 --count --time-limit 10"
    })
public final class ModelsCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--limit", paramLabel = "N", description = "Stop after this many models.")
  long limit = Long.MAX_VALUE;

  @Option(names = "--count", description = "Print only how many there are.")
  boolean count;

  @Mixin QueryOptions query = new QueryOptions();

  public ModelsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (limit < 1) {
      throw new IllegalArgumentException("--limit must be 1 or more, not " + limit);
    }
    return query.ask(
        new Enumeration(query.assumptions(), query.variables(), limit, count), console);
  }
}
