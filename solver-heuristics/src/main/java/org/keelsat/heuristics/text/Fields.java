package org.keelsat.heuristics.text;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** One record of a stored file, read from left to right. Errors name the file and the line. */
public final class Fields {
  private static final int LONGEST_QUOTE = 60;

  private final String place;
  private final List<String> values;
  private int next;

  Fields(String place, List<String> values) {
    this.place = place;
    this.values = values;
  }

  public boolean hasNext() {
    return next < values.size();
  }

  public String text(String what) throws IOException {
    if (!hasNext()) {
      throw fault(what + " is missing; fields have tabs between them");
    }
    return values.get(next++);
  }

  public long whole(String what, long min, long max) throws IOException {
    long value = parsed(what, "a whole number", Long::valueOf);
    if (value < min || value > max) {
      throw fault(what + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }

  /** Returns a whole number that is not negative. */
  public long count(String what) throws IOException {
    return whole(what, 0, Long.MAX_VALUE);
  }

  /** Returns a finite number. */
  public double real(String what) throws IOException {
    double value = parsed(what, Double::valueOf);
    if (!Double.isFinite(value)) {
      throw fault(what + " must be finite, not " + value);
    }
    return value;
  }

  /** Returns what a parser makes of the next field, or words its refusal. */
  public <T> T parsed(String what, Function<String, T> parser) throws IOException {
    return parsed(what, "a number", parser);
  }

  private <T> T parsed(String what, String kind, Function<String, T> parser) throws IOException {
    String text = text(what);
    try {
      return parser.apply(text.strip());
    } catch (NumberFormatException malformed) {
      throw new IOException(
          place + ": " + what + " must be " + kind + ", not " + quoted(text), malformed);
    } catch (IllegalArgumentException refused) {
      throw new IOException(place + ": " + refused.getMessage(), refused);
    }
  }

  /** Refuses a record that has more fields than were read. */
  public void end() throws IOException {
    if (hasNext()) {
      throw fault("field " + (next + 1) + ", " + quoted(values.get(next)) + ", is one too many");
    }
  }

  /** Returns the error for a record whose first field is not one that may stand here. */
  public IOException unexpected() {
    return fault(quoted(values.get(0)) + " is not expected here; fields have tabs between them");
  }

  public IOException fault(String reason) {
    return new IOException(place + ": " + reason);
  }

  private static String quoted(String text) {
    return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) : text) + "\"";
  }
}
