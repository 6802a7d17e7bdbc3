package org.keelsat.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.examples.Snippets.find;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the README's first program true: it compiles, and prints what its comments say. */
class ReadmeTest {
  private static final Path README = Path.of("..", "README.md");

  @TempDir private Path folder;

  @Test
  void theFirstProgramPrintsWhatItsCommentsSay() throws IOException, ReflectiveOperationException {
    Snippets.assertPrintsWhatItsCommentsSay(Snippets.in(README).get(0), folder);
  }

  @Test
  void theDependencyHasTheVersionThatIsBuilt() throws IOException {
    String version = "<version>(.*)</version>";
    assertThat(find(version, Files.readString(README)))
        .containsOnly(find(version, Files.readString(Path.of("pom.xml"))).get(0));
  }
}
