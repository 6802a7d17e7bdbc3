package org.keelsat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the snippets of docs/cluster.md. */
final class Manual {
  private Manual() {}

  /** Returns the one block of this language that has the text. */
  static String block(String language, String text) throws IOException {
    List<String> blocks =
        Pattern.compile("(?s)```" + language + "\\R(.*?)```")
            .matcher(Files.readString(Processes.ROOT.resolve("docs/cluster.md")))
            .results()
            .map(match -> match.group(1))
            .filter(block -> block.contains(text))
            .toList();
    assertThat(blocks).as("blocks with " + text).hasSize(1);
    return blocks.get(0);
  }
}
