package org.keelsat.spi;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.keelsat.internal.io.SpecText;

/** A named setting of a strategy, with its default and the values that it accepts. */
public final class Parameter {
  private final String name;
  private final String defaultValue;
  private final String accepts;
  private final Predicate<String> valid;

  private Parameter(String name, String defaultValue, String accepts, Predicate<String> valid) {
    this.name = SpecText.checkName(name);
    this.defaultValue = Objects.requireNonNull(defaultValue, "defaultValue");
    this.accepts = accepts;
    this.valid = valid;
    check(defaultValue);
  }

  /** Defines a whole number from {@code min} to {@code max}. */
  public static Parameter integer(String name, int defaultValue, int min, int max) {
    return new Parameter(
        name,
        Integer.toString(defaultValue),
        "a whole number from " + min + " to " + max,
        text -> {
          int value = Integer.parseInt(text);
          return value >= min && value <= max;
        });
  }

  /** Defines a number from {@code min} to {@code max}, which are finite. */
  public static Parameter real(String name, double defaultValue, double min, double max) {
    return new Parameter(
        name,
        plain(defaultValue),
        "a number from " + plain(min) + " to " + plain(max),
        text -> {
          double value = new BigDecimal(text).doubleValue();
          return value >= min && value <= max;
        });
  }

  /** Defines one of some words. The first is the default. */
  public static Parameter choice(String name, String defaultValue, String... others) {
    List<String> words = List.of(others);
    return new Parameter(
        name,
        defaultValue,
        "one of " + defaultValue + ", " + String.join(", ", words),
        text -> text.equals(defaultValue) || words.contains(text));
  }

  /**
   * Defines a text that the strategy checks itself, such as another strategy's text. Its
   * parentheses must balance, and it has commas only inside them.
   *
   * @param accepts what the text is, for help and errors: "a branching heuristic"
   */
  public static Parameter text(String name, String defaultValue, String accepts) {
    return new Parameter(name, defaultValue, Objects.requireNonNull(accepts), text -> true);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the default, as it would be written. */
  public String defaultValue() {
    return defaultValue;
  }

  /** Returns the accepted values in words: "a number from 0.5 to 1". */
  public String accepts() {
    return accepts;
  }

  void check(String text) {
    try {
      if (valid.test(text)) {
        return;
      }
    } catch (NumberFormatException notANumber) {
      throw new IllegalArgumentException(refusal(text), notANumber);
    }
    throw new IllegalArgumentException(refusal(text));
  }

  private String refusal(String text) {
    return name + " must be " + accepts + ", not " + SpecText.quoted(text);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
