package org.keelsat.cli.options;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelsat.lab.experiment.Configuration;

/** Reads the value of {@code --config}, which may start with a name and a colon. */
public final class Configurations {
  private static final Pattern NAMED = Pattern.compile("(?s)([^:;=(]+):(.*)");

  private Configurations() {}

  public static Configuration parse(String written) {
    Matcher named = NAMED.matcher(written);
    return named.matches()
        ? Configuration.parse(named.group(2)).named(named.group(1))
        : Configuration.parse(written);
  }
}
