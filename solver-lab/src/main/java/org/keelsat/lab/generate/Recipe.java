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

  String fileName() {
    return stem + ".cnf";
  }
}
