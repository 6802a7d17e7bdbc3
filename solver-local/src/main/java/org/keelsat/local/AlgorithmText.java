package org.keelsat.local;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An algorithm as it is written: {@code name}, or {@code name(value, key=value)}. */
final class AlgorithmText {
  private static final int LONGEST = 200;

  final String name;
  private final List<String> arguments = new ArrayList<>();

  AlgorithmText(String written) {
    String text = written.strip().toLowerCase(Locale.ROOT);
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException("an algorithm has at most " + LONGEST + " characters");
    }
    int open = text.indexOf('(');
    name = open < 0 ? text : text.substring(0, open).strip();
    if (open >= 0 && !(text.endsWith(")") && split(text.substring(open + 1, text.length() - 1)))) {
      throw new IllegalArgumentException("the parentheses of \"" + text + "\" do not match");
    }
  }

  /** Returns the defaults, with the arguments put in by position or by name. */
  Map<String, String> over(Map<String, String> defaults) {
    Map<String, String> values = new LinkedHashMap<>(defaults);
    List<String> keys = new ArrayList<>(defaults.keySet());
    List<String> given = new ArrayList<>();
    for (String argument : arguments) {
      int equals = argument.indexOf('=');
      boolean named = equals >= 0 && argument.lastIndexOf('(', equals) < 0;
      String byPosition = given.size() < keys.size() ? keys.get(given.size()) : "";
      String key = named ? argument.substring(0, equals).strip() : byPosition;
      if (!keys.contains(key)) {
        String takes = keys.isEmpty() ? "no parameter" : "only " + String.join(" and ", keys);
        throw new IllegalArgumentException(name + " takes " + takes + ", not \"" + argument + "\"");
      } else if (given.contains(key)) {
        throw new IllegalArgumentException(name + ": " + key + " is given twice");
      }
      given.add(key);
      values.put(key, named ? argument.substring(equals + 1).strip() : argument);
    }
    return values;
  }

  /** Cuts at the outermost commas, and tells whether the parentheses match. */
  private boolean split(String list) {
    int depth = 0;
    StringBuilder argument = new StringBuilder();
    for (int i = 0; i < list.length() && depth >= 0; i++) {
      char c = list.charAt(i);
      depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
      if (c == ',' && depth == 0) {
        arguments.add(argument.toString().strip());
        argument.setLength(0);
      } else {
        argument.append(c);
      }
    }
    if (!argument.toString().isBlank()) {
      arguments.add(argument.toString().strip());
    }
    return depth == 0;
  }
}
