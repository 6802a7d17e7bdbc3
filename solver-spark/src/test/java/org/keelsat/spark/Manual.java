package org.keelsat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The blocks of the manual that need Spark. The tests of solver-cli run the others. */
enum Manual {
  COMPARE("keelsat-spark compare"),
  SUBMIT("spark-submit"),
  CUBE("keelsat-spark cube"),
  OVERHEAD("spark.Overhead"),
  STUDY("class Study");

  private final String mark;

  Manual(String mark) {
    this.mark = mark;
  }

  String text() throws IOException {
    List<String> marked = blocks().stream().filter(block -> block.contains(mark)).toList();
    assertThat(marked).as("different blocks with " + mark).hasSize(1);
    return marked.get(0);
  }

  /** Returns those of all pages, each text once. */
  static List<String> blocks() throws IOException {
    StringBuilder pages = new StringBuilder();
    try (Stream<Path> top = Files.list(Processes.ROOT);
        Stream<Path> docs = Files.walk(Processes.ROOT.resolve("docs"))) {
      for (Path file : Stream.concat(top, docs).toList()) {
        pages.append(file.toString().endsWith(".md") ? Files.readString(file) : "");
      }
    }
    return Pattern.compile("(?ms)^ *```.*?\\R(.*?)^ *```")
        .matcher(pages)
        .results()
        .map(match -> match.group(1))
        .filter(block -> block.contains("keelsat-spark") || block.contains("org.apache.spark"))
        .distinct()
        .toList();
  }
}
