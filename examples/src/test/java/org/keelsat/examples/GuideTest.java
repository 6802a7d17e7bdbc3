package org.keelsat.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the guide true: a snippet prints what its comments say, or is part of an example. */
class GuideTest {
  private static final Path GUIDE = Path.of("..", "docs", "guide.md");
  private static final Path SOURCES = Path.of("src", "main", "java", "org", "keelsat", "examples");
  private static final String EXCERPT = "// From ";
  private static final String FRAME =
      """
      import java.io.*;
      import java.time.*;
      import org.keelsat.*;
      import org.keelsat.logic.*;
      import org.keelsat.query.*;

      public class Guide {
        public static void main(String[] args) throws Exception {
          ALL
        }
      }
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"guide.md", "hints.md", "threads.md", "from-sat4j.md"})
  void theSnippetsPrintWhatTheirCommentsSay(String page)
      throws IOException, ReflectiveOperationException {
    String all =
        Snippets.in(GUIDE.resolveSibling(page)).stream()
            .filter(snippet -> !snippet.startsWith(EXCERPT))
            .map(snippet -> "try (Solver solver = Solver.create()) {\n" + snippet + "}\n")
            .collect(Collectors.joining());
    Snippets.assertPrintsWhatItsCommentsSay(FRAME.replace("ALL", all), folder);
  }

  @Test
  void theExcerptsAreInTheirExamples() throws IOException {
    List<String> excerpts =
        Snippets.in(GUIDE).stream().filter(snippet -> snippet.startsWith(EXCERPT)).toList();
    assertThat(excerpts).isNotEmpty();
    for (String excerpt : excerpts) {
      String[] fileAndCode = excerpt.substring(EXCERPT.length()).split("\\R", 2);
      assertThat(Files.readString(SOURCES.resolve(fileAndCode[0])))
          .containsIgnoringWhitespaces(fileAndCode[1]);
    }
  }
}
