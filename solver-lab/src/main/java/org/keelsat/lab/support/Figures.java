package org.keelsat.lab.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers for people to read, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** Returns three significant digits, with k, M or G for large values. */
  public static String of(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(3));
    int thousands = Math.max(0, Math.min(3, (rounded.precision() - rounded.scale() - 1) / 3));
    String digits = rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString();
    return thousands == 0 ? digits : digits + " kMG".charAt(thousands);
  }

  public static String probability(double p) {
    return p < 0.001 ? String.format(Locale.ROOT, "%.1e", p) : of(p);
  }
}
