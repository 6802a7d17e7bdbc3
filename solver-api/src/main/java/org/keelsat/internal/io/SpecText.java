package org.keelsat.internal.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The parsed text of a strategy or an algorithm: {@code name} or {@code name(value, key=value)}.
 */
public record SpecText(String name, List<Argument> arguments) {
  /** Nested strategies are resolved recursively, so their depth has to fit any stack. */
  private static final int MAX_DEPTH = 64;

  private static final int LONGEST_QUOTE = 80;

  /** One argument; its name is empty if it is given by position. */
  public record Argument(String name, String value) {}

  public static SpecText parse(String written) {
    String text = written.strip();
    int open = text.indexOf('(');
    if (open < 0) {
      return new SpecText(normalise(text), List.of());
    }
    List<Argument> arguments = new ArrayList<>();
    int depth = 0;
    int start = open + 1;
    for (int i = open; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' && ++depth > MAX_DEPTH) {
        throw new IllegalArgumentException("parentheses nest deeper than " + MAX_DEPTH);
      }
      boolean closes = c == ')' && --depth == 0;
      if (closes || (c == ',' && depth == 1)) {
        String argument = text.substring(start, i).strip();
        if (!argument.isEmpty()) {
          arguments.add(argument(argument));
        } else if (!closes) {
          throw new IllegalArgumentException("an argument is missing at column " + (i + 1));
        }
        start = i + 1;
      }
      if (closes) {
        if (start < text.length()) {
          throw new IllegalArgumentException("text follows the closing ) at column " + start);
        }
        return new SpecText(normalise(text.substring(0, open)), arguments);
      }
    }
    throw new IllegalArgumentException("the ( at column " + (open + 1) + " is never closed");
  }

  /**
   * Returns the arguments' values by the parameter that each fills, by its name or its position.
   *
   * @throws IllegalArgumentException if an argument fills none, or two fill the same
   */
  public Map<String, String> valuesFor(List<String> parameters) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      String written = arguments.get(i).name();
      String parameter = written.isEmpty() && i < parameters.size() ? parameters.get(i) : written;
      if (!parameters.contains(parameter)) {
        String fault =
            written.isEmpty() ? "too many arguments" : "no parameter is named " + written;
        String taken = parameters.isEmpty() ? "none" : String.join(", ", parameters);
        throw new IllegalArgumentException(fault + "; " + name + " takes " + taken);
      } else if (values.put(parameter, arguments.get(i).value()) != null) {
        throw new IllegalArgumentException(parameter + " is given twice");
      }
    }
    return values;
  }

  /** A text that was read from a file may start with the file's byte-order mark. */
  public static String normalise(String name) {
    return name.replace("\uFEFF", "").strip().toLowerCase(Locale.ROOT);
  }

  /** Returns a user's text in quotes, short enough to leave the rest of a message readable. */
  public static String quoted(String text) {
    return "\"" + abbreviated(text, LONGEST_QUOTE) + "\"";
  }

  /** Keeps both ends of a text that has more than this many code points. */
  public static String abbreviated(String text, int most) {
    if (text.codePointCount(0, text.length()) <= most) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, most / 2))
        + " ... "
        + text.substring(text.offsetByCodePoints(text.length(), -most / 2));
  }

  public static String checkName(String name) {
    if (!isName(name)) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is no name: use lower-case letters, digits and hyphens");
    }
    return name;
  }

  private static Argument argument(String text) {
    int equals = text.indexOf('=');
    String name = equals < 0 ? "" : normalise(text.substring(0, equals));
    return isName(name)
        ? new Argument(name, text.substring(equals + 1).strip())
        : new Argument("", text);
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-')) {
        return false;
      }
    }
    return !name.isEmpty();
  }
}
