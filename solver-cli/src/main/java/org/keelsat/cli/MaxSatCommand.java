package org.keelsat.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code keelsat maxsat}. */
@Command(
    name = "maxsat",
    mixinStandardHelpOptions = true,
    versionProvider = Keelsat.Version.class,
    description = "Not available in this version.")
final class MaxSatCommand implements Callable<Integer> {
  private final Console console;

  MaxSatCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.error("maxsat is not available in this version");
    return Main.EXIT_ERROR;
  }
}
