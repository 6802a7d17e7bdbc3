package org.keelsat.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code keelsat compare}. */
@Command(
    name = "compare",
    mixinStandardHelpOptions = true,
    versionProvider = Keelsat.Version.class,
    description = "Not available in this version.")
final class CompareCommand implements Callable<Integer> {
  private final Console console;

  CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.error("compare is not available in this version");
    return Main.EXIT_ERROR;
  }
}
