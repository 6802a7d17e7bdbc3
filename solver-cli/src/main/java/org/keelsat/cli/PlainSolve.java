package org.keelsat.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.ProofFormat;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;

/**
 * A short cut past picocli for {@code solve FILE... [--quiet] [--time-limit S] [--seed N]
 * [--threads N] [--disable T]}. It words no error: whatever else it meets is left to {@link
 * SolveCommand}.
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
        int equals = arg.indexOf('=');
        String option = equals < 0 ? arg : arg.substring(0, equals);
        if (options.contains(option) && !option.equals("--disable")) {
          return null;
        }
        options.add(option);
        if (arg.equals("--quiet")) {
          continue;
        } else if (equals < 0 && next == args.length) {
          return null;
        }
        String value = equals < 0 ? args[next++] : arg.substring(equals + 1);
        if (option.equals("--time-limit")) {
          timeLimit = SolveRequest.nanosOf(value);
        } else if (option.equals("--seed")) {
          config.seed(Long.parseLong(value));
        } else if (option.equals("--threads")) {
          config.threads(Integer.parseInt(value));
        } else if (!option.equals("--disable") || !disable(value, config)) {
          return null;
        }
      }
    } catch (IllegalArgumentException refused) {
      return null;
    }
    boolean quiet = options.contains("--quiet");
    return files.isEmpty()
        ? null
        : new SolveRequest(
            files,
            new Satisfiability(null),
            config.build(),
            timeLimit,
            null,
            ProofFormat.TEXT,
            /* strict= */ false,
            quiet);
  }

  /** Tells whether all the names are techniques. */
  private static boolean disable(String names, SolverConfig.Builder config) {
    for (String name : names.split(",", -1)) {
      Technique technique = TechniqueNames.find(name);
      if (technique == null) {
        return false;
      }
      config.disable(technique);
    }
    return true;
  }
}
