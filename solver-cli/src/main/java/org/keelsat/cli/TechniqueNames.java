package org.keelsat.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.keelsat.Technique;

/** The techniques' names on the command line: lower case, with hyphens. */
final class TechniqueNames {
  private TechniqueNames() {}

  static String spelled(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static @Nullable Technique find(String text) {
    for (Technique technique : Technique.values()) {
      if (spelled(technique.name()).equals(spelled(text))) {
        return technique;
      }
    }
    return null;
  }
}
