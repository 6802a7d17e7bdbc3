package org.keelsat.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code keelsat train-selector}. */
@Command(
    name = "train-selector",
    mixinStandardHelpOptions = true,
    versionProvider = Keelsat.Version.class,
    description = "Not available in this version.")
final class TrainSelectorCommand implements Callable<Integer> {
  private final Console console;

  TrainSelectorCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.error("train-selector is not available in this version");
    return Main.EXIT_ERROR;
  }
}
