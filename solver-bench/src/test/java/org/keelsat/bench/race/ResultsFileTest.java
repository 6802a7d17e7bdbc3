package org.keelsat.bench.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsFileTest {
  private static final Path FIXTURE = Path.of("src", "test", "resources", "race-1.tsv");

  @Test
  void versionOneIsRead(@TempDir Path folder) throws IOException {
    Path copy = Files.copy(FIXTURE, folder.resolve("results.tsv"));
    try (ResultsFile file = ResultsFile.open(copy)) {
      assertThat(file.find("k1")).contains(new Run(Outcome.SAT, 0.125, ""));
      assertThat(file.find("k2")).contains(new Run(Outcome.SAT_UNCHECKED, 1, ""));
      assertThat(file.find("k3")).contains(new Run(Outcome.BAD_MODEL, 0.01, "clause 2 is false"));
      assertThat(file.find("k4")).contains(new Run(Outcome.UNSAT, 12.5, ""));
      assertThat(file.find("k5")).contains(new Run(Outcome.TIMEOUT, 60, ""));
      assertThat(file.find("k6")).as("a failed run is repeated").isEmpty();
    }
    assertThat(copy).hasSameBinaryContentAs(FIXTURE);
  }

  @Test
  void oneRaceAtATimeUsesAFile(@TempDir Path folder) throws IOException {
    Path path = Files.copy(FIXTURE, folder.resolve("results.tsv"));
    try (ResultsFile held = ResultsFile.open(path)) {
      assertThatIOException()
          .isThrownBy(() -> ResultsFile.open(path))
          .withMessageContaining("is writing to it");
      assertThat(held.find("k1")).isPresent();
    }
  }
}
