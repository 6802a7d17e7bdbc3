package org.keelsat.cli.options;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Notices an option's value that the shell has split, as in {@code --assume -2 -3}. Its rest would
 * pass for a file, and the other files would be answered under half of the value.
 */
public final class SplitValue {
  private static final Pattern OPTION = Pattern.compile("(?s)-([^0-9].*)?");
  private static final Pattern PATH = Pattern.compile("(?s).*([/\\\\]|\\.\\p{L}).*");

  private SplitValue() {}

  /** Returns the complaint about the first such value, if there is one. */
  public static Optional<String> find(CommandSpec command, List<String> args) {
    int next = 0;
    while (next < args.size()) {
      String[] nameAndValue = args.get(next++).split("=", 2);
      OptionSpec option = command.optionsMap().get(nameAndValue[0]);
      if (option != null && option.arity().min() > 0) {
        next += nameAndValue.length == 1 ? 1 : 0;
        if (next < args.size() && isStray(args.get(next))) {
          return Optional.of(
              "'%s' is no file; if it belongs to %s, join a list with commas, or quote the whole value"
                  .formatted(args.get(next), option.longestName()));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isStray(String word) {
    return !OPTION.matcher(word).matches()
        && !PATH.matcher(word).matches()
        && !new File(word).exists();
  }
}
