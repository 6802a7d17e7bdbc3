package org.keelsat.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** This checkout, and what the build has made of it. */
final class Checkout {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("keelsat.version");
  static final Path REPOSITORY = Path.of(System.getProperty("keelsat.repository"));
  static final List<String> PUBLISHED =
      List.of(
          "solver-api",
          "solver-heuristics",
          "solver-core",
          "solver-testkit",
          "solver-local",
          "solver-count",
          "solver-sat4j",
          "solver-alloy",
          "solver-lab",
          "solver-cli",
          "solver-spark");

  private Checkout() {}

  static Path folder(String module) {
    return ROOT.resolve(module.replaceFirst("solver-(sat4j|alloy)", "adapters/$1"));
  }

  static Path jar(String module) {
    return jar(module, "");
  }

  static Path jar(String module, String suffix) {
    return folder(module).resolve("target").resolve(module + "-" + VERSION + suffix + ".jar");
  }

  static String readmeBlock(String language) throws IOException {
    return inReadme("(?s)```" + language + "\\R(.*?)```");
  }

  /** Returns the group of the first match. */
  static String inReadme(String regex) throws IOException {
    List<String> found = find(regex, Files.readString(ROOT.resolve("README.md")));
    assertThat(found).as(regex).isNotEmpty();
    return found.get(0);
  }

  static List<String> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
