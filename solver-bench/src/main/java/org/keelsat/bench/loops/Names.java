package org.keelsat.bench.loops;

import static org.keelsat.bench.report.BenchException.require;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Spells enum constants as the command line and the report do. */
final class Names {
  private Names() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static List<String> of(Enum<?>[] constants) {
    return Stream.of(constants).map(Names::of).toList();
  }

  /** Returns the constants with these names, each once. */
  static <E extends Enum<E>> List<E> parse(List<String> names, E[] constants, String what) {
    List<String> known = of(constants);
    for (String name : names) {
      require(
          known.contains(name),
          "no such " + what + ": " + name + "; there are " + String.join(", ", known));
    }
    return names.stream().distinct().map(name -> constants[known.indexOf(name)]).toList();
  }
}
