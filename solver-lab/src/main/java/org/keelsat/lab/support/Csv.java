package org.keelsat.lab.support;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Spells RFC 4180 records. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@]");

  private Csv() {}

  /**
   * Returns a record with its line end. A text that a spreadsheet would take for a formula gets an
   * apostrophe before it.
   */
  public static String line(Stream<?> fields) {
    return CSVFormat.RFC4180.format(fields.map(Csv::inert).toArray()) + "\r\n";
  }

  private static Object inert(Object field) {
    return field instanceof String text && FORMULA.matcher(text).lookingAt() ? "'" + text : field;
  }
}
