package org.keelsat.heuristics.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.keelsat.Knob;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;

/**
 * A whole configuration on one line, such as {@code minisat; branching=lrb; disable=probing}. A
 * word on its own is the preset.
 */
public final class ConfigText {
  private static final String PRESET = "preset";
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final int LONGEST_QUOTE = 120;

  private final Map<String, String> settings;

  private ConfigText(Map<String, String> settings) {
    this.settings = settings;
  }

  /** Splits a text into settings. Their values are checked by {@link #applyTo}. */
  public static ConfigText parse(String text) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String part : parts(text.replace(BYTE_ORDER_MARK, ""))) {
      int equals = part.indexOf('=');
      int open = part.indexOf('(');
      if (open >= 0 && (equals < 0 || open < equals)) {
        throw refusal(text, "a strategy needs its role before it, as in branching=vsids(0.9)");
      }
      String key = equals < 0 ? PRESET : part.substring(0, equals).strip().toLowerCase(Locale.ROOT);
      if (settings.put(key, part.substring(equals + 1).strip()) != null) {
        throw refusal(text, key + " is given twice");
      }
    }
    if (settings.isEmpty()) {
      throw refusal(text, "it is empty; the default is called default");
    }
    return new ConfigText(settings);
  }

  /** Returns this text with one setting added or replaced. */
  public ConfigText with(String key, String value) {
    Map<String, String> changed = new LinkedHashMap<>(settings);
    changed.put(key, value);
    return new ConfigText(changed);
  }

  /** Sets what this text names, and leaves the rest of the builder alone. */
  public SolverConfig.Builder applyTo(SolverConfig.Builder config) {
    try {
      settings.forEach((key, value) -> apply(key, value, config));
      ModeSettings.apply(settings, config);
      refuseContradiction();
      return config;
    } catch (IllegalArgumentException refused) {
      IllegalArgumentException worded = refusal(toString(), String.valueOf(refused.getMessage()));
      worded.initCause(refused);
      throw worded;
    }
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("; ");
    settings.forEach((key, value) -> text.add(key.equals(PRESET) ? value : key + "=" + value));
    return text.toString();
  }

  private static void apply(String key, String value, SolverConfig.Builder config) {
    switch (key) {
      case PRESET -> config.preset(value);
      case "branching" -> config.branching(value);
      case "phase" -> config.phase(value);
      case "restart" -> config.restart(value);
      case "deletion" -> config.deletion(value);
      case "hints" -> config.hints(value);
      case "deterministic" -> config.deterministic(truth(key, value));
      case "history-map" -> config.historyMap(truth(key, value));
      case "threads" -> config.threads(threads(value));
      case "disable" -> techniques(value).forEach(config::disable);
      case "enable" -> techniques(value).forEach(config::enable);
      default -> {
        if (!ModeSettings.isKey(key)) {
          tune(key, value, config);
        }
      }
    }
  }

  private static void tune(String key, String value, SolverConfig.Builder config) {
    for (Knob knob : Knob.all()) {
      if (knob.name().equals(key)) {
        try {
          config.tune(key, new BigDecimal(value).doubleValue());
          return;
        } catch (NumberFormatException notANumber) {
          throw new IllegalArgumentException(
              key + " must be " + knob.accepts() + ", not " + value, notANumber);
        }
      }
    }
    throw new IllegalArgumentException(
        "no setting is named "
            + key
            + "; choose from preset, branching, phase, restart, deletion, hints, threads,"
            + " deterministic, history-map, disable, enable, a mode's strategy such as"
            + " stable.branching, or a knob that keelsat list shows");
  }

  private void refuseContradiction() {
    if (settings.containsKey("enable") && settings.containsKey("disable")) {
      List<Technique> disabled = techniques(settings.getOrDefault("disable", ""));
      for (Technique technique : techniques(settings.getOrDefault("enable", ""))) {
        if (disabled.contains(technique)) {
          throw new IllegalArgumentException(nameOf(technique) + " is both enabled and disabled");
        }
      }
    }
  }

  private static List<Technique> techniques(String names) {
    return Stream.of(names.split(",", -1)).map(name -> technique(name.strip())).toList();
  }

  private static String nameOf(Technique technique) {
    return technique.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static int threads(String value) {
    if (!value.matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException("threads must be a whole number, not " + value);
    }
    return Integer.parseInt(value);
  }

  private static boolean truth(String key, String value) {
    if (!value.matches("(?i)true|false")) {
      throw new IllegalArgumentException(key + " must be true or false, not " + value);
    }
    return Boolean.parseBoolean(value);
  }

  private static Technique technique(String written) {
    StringJoiner names = new StringJoiner(", ");
    for (Technique technique : Technique.values()) {
      if (technique.name().equalsIgnoreCase(written.replace('-', '_'))) {
        return technique;
      }
      names.add(nameOf(technique));
    }
    throw new IllegalArgumentException(written + " is no technique; choose from " + names);
  }

  /** A semicolon inside parentheses belongs to a strategy's argument. */
  private static List<String> parts(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' || c == ')') {
        depth += c == '(' ? 1 : -1;
      } else if (c == ';' && depth <= 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    parts.removeIf(String::isBlank);
    return parts;
  }

  private static IllegalArgumentException refusal(String text, String reason) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + " ..." : text;
    return new IllegalArgumentException("configuration \"" + shown + "\": " + reason);
  }
}
