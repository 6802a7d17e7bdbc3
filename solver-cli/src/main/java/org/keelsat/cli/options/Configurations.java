package org.keelsat.cli.options;

import java.util.ArrayList;
import java.util.List;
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

  /** Reads values that may have {@linkplain Sweep ranges}. A name gets the values after it. */
  public static List<Configuration> sweep(List<String> written) {
    List<Configuration> configurations = new ArrayList<>();
    for (String one : written) {
      Matcher named = NAMED.matcher(one);
      boolean hasName = named.matches();
      for (Sweep point : points(hasName ? named.group(2) : one)) {
        Configuration parsed = Configuration.parse(point.text());
        configurations.add(
            hasName
                ? parsed.named(named.group(1).strip() + " " + String.join(" ", point.values()))
                : parsed);
      }
    }
    return configurations;
  }

  private static List<Sweep> points(String text) {
    try {
      return Sweep.of(text);
    } catch (IllegalArgumentException refused) {
      throw new IllegalArgumentException(
          "--config '" + text.strip() + "': " + refused.getMessage(), refused);
    }
  }
}
