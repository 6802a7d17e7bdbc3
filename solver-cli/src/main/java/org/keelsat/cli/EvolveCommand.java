package org.keelsat.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code keelsat evolve}. */
@Command(
    name = "evolve",
    mixinStandardHelpOptions = true,
    versionProvider = Keelsat.Version.class,
    description = "Not available in this version.")
final class EvolveCommand implements Callable<Integer> {
  private final Console console;

  EvolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.error("evolve is not available in this version");
    return Main.EXIT_ERROR;
  }
}
