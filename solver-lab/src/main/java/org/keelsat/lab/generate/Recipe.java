package org.keelsat.lab.generate;

import java.math.BigDecimal;
import java.math.MathContext;

/** A family's name and parameters, spelt as a command and as a file's name. */
record Recipe(String command, String stem) {
  private static final int LONGEST_VALUE_IN_NAME = 40;

  static Recipe of(String family) {
    return new Recipe("keelsat generate " + family, family);
  }

  Recipe with(String name, long value) {
    return with(name, Long.toString(value));
  }

  /** Finds the shortest digits itself, as those of {@code Double.toString} differ between JDKs. */
  Recipe withReal(String name, double value) {
    for (int digits = 1; ; digits++) {
      String rounded = new BigDecimal(value, new MathContext(digits)).toString();
      if (Double.parseDouble(rounded) == value) {
        return with(name, rounded);
      }
    }
  }

  Recipe with(String name, String value) {
    String brief =
        value.length() <= LONGEST_VALUE_IN_NAME
            ? value
            : value.substring(0, LONGEST_VALUE_IN_NAME)
                + "_"
                + Integer.toHexString(value.hashCode());
    return new Recipe(command + " --" + name + " " + value, stem + "-" + name + brief);
  }

  /**
   * Adds a file as an argument. Its name can neither end the comment's line nor run in a shell, and
   * the hash of its content keeps files of one name from overwriting each other's formulas.
   */
  Recipe withFile(String path, int contentHash) {
    String line = path.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    String argument = line.matches("[\\w./-]+") ? line : "'" + line.replace("'", "'\\''") + "'";
    String base = line.substring(Math.max(line.lastIndexOf('/'), line.lastIndexOf('\\')) + 1);
    String plain = base.replaceFirst("\\..*", "").replaceAll("\\W", "_");
    String brief = plain.substring(0, Math.min(plain.length(), LONGEST_VALUE_IN_NAME));
    return new Recipe(
        command + " " + argument, stem + "-" + brief + "_" + Integer.toHexString(contentHash));
  }

  String fileName() {
    return stem + ".cnf";
  }
}
