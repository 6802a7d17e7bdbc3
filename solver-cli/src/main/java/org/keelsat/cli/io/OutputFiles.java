package org.keelsat.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a result from replacing the file that it was made from. */
public final class OutputFiles {
  private OutputFiles() {}

  public static void checkIsNotTheInput(String option, String output, String input)
      throws IOException {
    if (!input.equals(Inputs.STANDARD_INPUT)
        && Files.isRegularFile(Path.of(output))
        && Files.exists(Path.of(input))
        && Files.isSameFile(Path.of(output), Path.of(input))) {
      throw new IllegalArgumentException(option + " would overwrite the input, " + input);
    }
  }
}
