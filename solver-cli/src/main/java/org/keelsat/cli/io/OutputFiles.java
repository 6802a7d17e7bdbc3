package org.keelsat.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a result from replacing the file that it was made from. */
public final class OutputFiles {
  private OutputFiles() {}

  public static void checkIsNotTheInput(String option, String output, String input)
      throws IOException {
    if (isTheInput(Path.of(output), input)) {
      throw new IllegalArgumentException(option + " would overwrite the input, " + input);
    }
  }

  /** Also recognises a file that the shell has made standard input. */
  public static boolean isTheInput(Path output, String input) throws IOException {
    return isSameFile(output, input.equals(Inputs.STANDARD_INPUT) ? "/dev/stdin" : input);
  }

  public static boolean isStandardOutput(Path output) throws IOException {
    return isSameFile(output, "/dev/stdout");
  }

  /** A device or a pipe is not overwritten, so it does not count. */
  public static boolean isSameFile(Path output, String other) throws IOException {
    return Files.isRegularFile(output)
        && Files.exists(Path.of(other))
        && Files.isSameFile(output, Path.of(other));
  }
}
