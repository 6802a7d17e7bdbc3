package org.keelsat.cli.generate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.generate.Generator;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads {@code --generate}: the arguments of {@code keelsat generate}, with ranges as in 1..50. */
public final class GeneratedInstances {
  private static final int MAX_INSTANCES = 100_000;
  private static final Pattern RANGE = Pattern.compile("(.*=)?([0-9]{1,18})\\.\\.([0-9]{1,18})");
  private static final List<Supplier<GenerateCommand.Family>> FAMILIES =
      List.of(
          Families.RandomClauses::new,
          Families.Planted::new,
          Families.Modularity::new,
          Families.Colouring::new,
          Families.Pigeonhole::new,
          Families.Factoring::new);

  private GeneratedInstances() {}

  /** An instance that several texts describe counts once. */
  public static List<InstanceSource> of(List<String> texts) {
    Map<String, InstanceSource> found = new LinkedHashMap<>();
    for (String text : texts) {
      try {
        for (String line : expanded(text)) {
          InstanceSource source = InstanceSource.generated(() -> generator(line));
          found.putIfAbsent(source.name(), source);
        }
      } catch (ParameterException | IllegalArgumentException refused) {
        throw new IllegalArgumentException(
            "--generate '" + text + "': " + refused.getMessage(), refused);
      }
    }
    return List.copyOf(found.values());
  }

  /** Returns one line for each combination of the ranges' values. */
  private static List<String> expanded(String text) {
    List<String> lines = List.of("");
    for (String word : text.strip().split("\\s+", -1)) {
      Matcher range = RANGE.matcher(word);
      List<String> values = range.matches() ? values(range, lines.size()) : List.of(word);
      lines =
          lines.stream().flatMap(line -> values.stream().map(value -> line + " " + value)).toList();
    }
    return lines;
  }

  private static List<String> values(Matcher range, int combinations) {
    long first = Long.parseLong(range.group(2));
    long last = Long.parseLong(range.group(3));
    if (last < first) {
      throw new IllegalArgumentException(range.group() + " is no rising range");
    } else if (last - first >= MAX_INSTANCES / combinations) {
      throw new IllegalArgumentException("these are more than " + MAX_INSTANCES + " instances");
    }
    List<String> values = new ArrayList<>();
    for (long value = first; value <= last; value++) {
      values.add((range.group(1) == null ? "" : range.group(1)) + value);
    }
    return values;
  }

  private static Generator generator(String line) {
    List<String> words = List.of(line.strip().split(" ", -1));
    GenerateCommand.Family family = family(words.get(0));
    new CommandLine(family)
        .setExpandAtFiles(false)
        .parseArgs(words.subList(1, words.size()).toArray(String[]::new));
    if (!family.output.equals("-")) {
      throw new IllegalArgumentException("no file is written here, so there is no --output");
    }
    try {
      return family.generator();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static GenerateCommand.Family family(String name) {
    List<String> names = new ArrayList<>();
    for (Supplier<GenerateCommand.Family> constructor : FAMILIES) {
      GenerateCommand.Family family = constructor.get();
      names.add(family.getClass().getAnnotation(CommandLine.Command.class).name());
      if (names.contains(name)) {
        return family;
      }
    }
    throw new IllegalArgumentException("start with a family: " + String.join(", ", names));
  }
}
