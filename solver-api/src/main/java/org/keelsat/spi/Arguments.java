package org.keelsat.spi;

import java.math.BigDecimal;
import java.util.Map;

/**
 * The checked values of a strategy's {@linkplain Parameter parameters}, with defaults filled in.
 * Asking for a name that the strategy did not define throws {@link IllegalArgumentException}.
 */
public final class Arguments {
  private final Map<String, String> values;

  Arguments(Map<String, String> values) {
    this.values = values;
  }

  /** Returns the value of a {@link Parameter#integer}. */
  public int integer(String name) {
    return Integer.parseInt(text(name));
  }

  /** Returns the value of a {@link Parameter#real}. */
  public double real(String name) {
    return new BigDecimal(text(name)).doubleValue();
  }

  /** Returns the value of any parameter as it was written. */
  public String text(String name) {
    String value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException("no parameter is named " + name);
    }
    return value;
  }
}
