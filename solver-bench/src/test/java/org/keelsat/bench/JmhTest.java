package org.keelsat.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JmhTest {
  @Test
  void runsEachBenchmarkOnce(@TempDir Path folder) throws IOException {
    Path scores = folder.resolve("scores.csv");
    List<Object> arguments =
        new ArrayList<>(List.of("jmh -bm ss -f 0 -wi 0 -i 1 -v SILENT -rf csv -rff".split(" ")));
    arguments.add(scores);

    assertThat(Invocation.of(arguments.toArray()).exitCode()).isZero();

    // A benchmark that throws has no score.
    assertThat(Files.readString(scores))
        .contains("TinyFormulaBenchmark.keelsat", "TinyFormulaBenchmark.logicng");
  }
}
