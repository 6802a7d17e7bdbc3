package org.keelsat.cli.answer;

import java.time.Duration;
import java.util.Locale;

/** The fractions in comment lines, the same in every locale. */
public final class Decimals {
  private Decimals() {}

  public static String seconds(Duration duration) {
    return String.format(Locale.ROOT, "%.3f", (double) duration.toNanos() / 1e9);
  }

  public static String secondsSince(long startNanos) {
    return seconds(Duration.ofNanos(System.nanoTime() - startNanos));
  }

  public static String balance(double balance) {
    // Adding zero turns -0.0 into 0.0.
    return String.format(Locale.ROOT, "%.4f", balance + 0.0);
  }
}
