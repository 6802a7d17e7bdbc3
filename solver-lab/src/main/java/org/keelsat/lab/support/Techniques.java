package org.keelsat.lab.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;

/** Finds the techniques in which configurations differ although nobody asked for that. */
public final class Techniques {
  private static final int MOST_NAMES = 3;

  private Techniques() {}

  public static String name(Technique technique) {
    return technique.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Takes configurations by name, and returns a sentence for each group that lacks the same ones.
   */
  public static List<String> unnamedDifferences(Map<String, SolverConfig> configurations) {
    List<Technique> inUse =
        Stream.of(Technique.values())
            .filter(
                technique ->
                    configurations.values().stream()
                        .anyMatch(config -> runsUnasked(config, technique)))
            .toList();
    Map<List<Technique>, List<String>> lacking = new LinkedHashMap<>();
    configurations.forEach(
        (name, config) -> {
          List<Technique> missing =
              inUse.stream()
                  .filter(technique -> config.isEnabled(technique) && !config.runs(technique))
                  .toList();
          if (!missing.isEmpty()) {
            lacking.computeIfAbsent(missing, unseen -> new ArrayList<>()).add(name);
          }
        });
    return lacking.entrySet().stream()
        .map(group -> warning(group.getKey(), group.getValue(), configurations))
        .toList();
  }

  /** Only a technique that was enabled by name holds over a phase selector. */
  private static boolean runsUnasked(SolverConfig config, Technique technique) {
    return config.runs(technique)
        && !config.toBuilder().phase(search -> search::savedValue).build().runs(technique);
  }

  private static String warning(
      List<Technique> missing, List<String> lacking, Map<String, SolverConfig> configurations) {
    List<String> having =
        configurations.entrySet().stream()
            .filter(
                other ->
                    missing.stream()
                        .anyMatch(technique -> runsUnasked(other.getValue(), technique)))
            .map(Map.Entry::getKey)
            .toList();
    String names = missing.stream().map(Techniques::name).collect(Collectors.joining(","));
    return ("techniques that you did not name are on in %s, but off in %s, as a reference preset or a"
            + " chosen branching or phase strategy switches them off. For a fair comparison, add enable=%s to the latter, or disable them in all")
        .formatted(quoted(having), quoted(lacking), names);
  }

  private static String quoted(List<String> names) {
    String first =
        names.stream().limit(MOST_NAMES).collect(Collectors.joining("\", \"", "\"", "\""));
    return names.size() > MOST_NAMES
        ? first + " and " + (names.size() - MOST_NAMES) + " more"
        : first;
  }
}
