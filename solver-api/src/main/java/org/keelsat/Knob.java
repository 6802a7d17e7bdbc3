package org.keelsat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.keelsat.internal.Tunable;
import org.keelsat.internal.io.SpecText;

/**
 * One of the engine's intervals, efforts and bounds, which {@link SolverConfig.Builder#tune} sets.
 * No value makes an answer wrong.
 *
 * <p>These are tuning knobs, and not a promise: a later release may change a default or retire a
 * name. A retired name is then still accepted, and ignored with a warning.
 */
public final class Knob {
  private final Tunable entry;

  private Knob(Tunable entry) {
    this.entry = entry;
  }

  /** Returns every knob. */
  public static List<Knob> all() {
    return Stream.of(Tunable.values()).map(Knob::new).toList();
  }

  /** Returns the name, such as {@code probing-interval}. */
  public String name() {
    return entry.text();
  }

  /** Returns one line that says what the knob sets. */
  public String help() {
    return entry.help;
  }

  /** Returns the value of a configuration that leaves the knob alone. */
  public double defaultValue() {
    return entry.standard;
  }

  /** Returns the least value. */
  public double min() {
    return entry.min;
  }

  /** Returns the greatest value. */
  public double max() {
    return entry.max;
  }

  /** Tells whether the values are whole numbers. */
  public boolean isWhole() {
    return entry.whole;
  }

  /** Returns the accepted values in words: "a whole number from 0 to 40". */
  public String accepts() {
    return (isWhole() ? "a whole number" : "a number")
        + " from "
        + plain(min())
        + " to "
        + plain(max());
  }

  /** Returns the default as a setting of a configuration's text: {@code shared-glue=4}. */
  @Override
  public String toString() {
    return name() + "=" + plain(defaultValue());
  }

  static Knob named(String name) {
    List<String> names = new ArrayList<>();
    for (Knob knob : all()) {
      if (knob.name().equals(SpecText.normalise(name))) {
        return knob;
      }
      names.add(knob.name());
    }
    throw new IllegalArgumentException(
        "no knob is named " + SpecText.quoted(name) + "; choose from " + String.join(", ", names));
  }

  void check(double value) {
    if (!(value >= min() && value <= max()) || (isWhole() && value != Math.rint(value))) {
      throw new IllegalArgumentException(name() + " must be " + accepts() + ", not " + value);
    }
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
