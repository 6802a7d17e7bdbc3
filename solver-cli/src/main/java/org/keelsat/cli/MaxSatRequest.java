package org.keelsat.cli;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code keelsat maxsat} was asked to do. */
record MaxSatRequest(
    String file, String algorithm, long timeLimitNanos, long seed, boolean strict, boolean quiet) {
  static final String DEFAULT_ALGORITHM = "default";

  private static final String FILE = "";

  /**
   * A short cut past picocli, as {@link PlainSolve} is. It words no error: for whatever else it
   * meets it returns null, which leaves the arguments to {@link MaxSatCommand}.
   */
  static @Nullable MaxSatRequest parsePlain(String[] args) {
    if (args.length == 0 || !args[0].equals(Main.MAXSAT)) {
      return null;
    }
    Map<String, String> given = new HashMap<>();
    int next = 1;
    while (next < args.length) {
      String arg = args[next++];
      boolean isOption = arg.startsWith("-") && !arg.equals(Inputs.STANDARD_INPUT);
      boolean hasValue = isOption && !arg.equals("--quiet");
      if (hasValue && (next == args.length || args[next].startsWith("-"))) {
        return null;
      } else if (given.put(isOption ? arg : FILE, hasValue ? args[next++] : arg) != null) {
        return null;
      }
    }
    String file = given.remove(FILE);
    String algorithm = given.remove("--algorithm");
    String seconds = given.remove("--time-limit");
    String seed = given.remove("--seed");
    boolean quiet = given.remove("--quiet") != null;
    try {
      return file == null || !given.isEmpty()
          ? null
          : new MaxSatRequest(
              file,
              algorithm == null ? DEFAULT_ALGORITHM : algorithm,
              seconds == null ? SolveRequest.NO_TIME_LIMIT : SolveRequest.nanosOf(seconds),
              seed == null ? 0 : Long.parseLong(seed),
              /* strict= */ false,
              quiet);
    } catch (NumberFormatException malformed) {
      return null;
    }
  }
}
