package org.keelsat.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.ProofFormat;
import org.keelsat.SolverConfig;

/**
 * A short cut past picocli for {@code solve FILE... [--quiet] [--time-limit S] [--seed N]}. It
 * words no error: whatever else it meets is left to {@link SolveCommand}.
 */
final class PlainSolve {
  private PlainSolve() {}

  static @Nullable SolveRequest parse(String[] args) {
    if (args.length == 0 || !args[0].equals(Main.SOLVE)) {
      return null;
    }
    List<String> files = new ArrayList<>();
    List<String> options = new ArrayList<>();
    SolverConfig.Builder config = SolverConfig.builder();
    long timeLimit = SolveRequest.NO_TIME_LIMIT;
    try {
      int next = 1;
      while (next < args.length) {
        String arg = args[next++];
        if (!arg.startsWith("-") || arg.equals(Inputs.STANDARD_INPUT)) {
          files.add(arg);
          continue;
        }
        if (arg.equals("--time-limit") && next < args.length) {
          timeLimit = SolveRequest.nanosOf(args[next++]);
        } else if (arg.equals("--seed") && next < args.length) {
          config.seed(Long.parseLong(args[next++]));
        } else if (!arg.equals("--quiet")) {
          return null;
        }
        if (options.contains(arg)) {
          return null;
        }
        options.add(arg);
      }
    } catch (NumberFormatException malformed) {
      return null;
    }
    boolean quiet = options.contains("--quiet");
    return files.isEmpty()
        ? null
        : new SolveRequest(
            files, config.build(), timeLimit, null, ProofFormat.TEXT, /* strict= */ false, quiet);
  }
}
