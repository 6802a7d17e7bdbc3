package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CubeTest {
  @TempDir Path directory;

  @Test
  void answersInTheCompetitionsFormat() {
    assertThat(Run.withInput(Formulas.ONE_MODEL, "cube", "-", "--quiet"))
        .isEqualTo(new Run(10, "s SATISFIABLE\nv 1 -2 3 0\n", ""));
    assertThat(Run.withInput("p cnf 2 0\n", "cube", "-").answerLines())
        .containsExactly("s SATISFIABLE", "v -1 -2 0");
    assertThat(Run.withInput("2000000000 0\n", "cube", "-").answerLines())
        .containsExactly("s SATISFIABLE", "v 2000000000 0");
    assertThat(Run.withInput("p cnf 0 1\n0\n", "cube", "-").exitCode()).isEqualTo(20);
  }

  @Test
  void theSameCommandResumes() throws IOException {
    Object[] args = {
      "cube", Formulas.dense(directory, 150), "--checkpoint", directory.resolve("c"), "--cubes", 8
    };
    Run first = Run.of(args);
    assertThat(first.exitCode()).isEqualTo(20);
    assertThat(first.out()).contains("c cubes-resumed 0\n", "c simulated-seconds-on-4096-cores ");
    assertThat(Run.of(args).out())
        .contains("c cubes-resumed 8\n", "c ticks 0\n", "s UNSATISFIABLE")
        .doesNotContain("simulated");
  }

  @Test
  void solveReadsTheIcnfAndRefutesEachCube() throws IOException {
    Path icnf = directory.resolve("cubes.icnf");
    assertThat(Run.of("cube", Formulas.dense(directory, 150), "--cubes", 5, "--icnf", icnf))
        .isEqualTo(new Run(0, "", ""));
    assertThat(Run.of(icnf).answerLines()).hasSize(5).containsOnly("s UNSATISFIABLE");
  }

  @Test
  void theTimeLimitHoldsInSearchAndWhileTheInputBlocks() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream();
        PipedInputStream blocked = new PipedInputStream(silent)) {
      for (Object file : new Object[] {"-", Formulas.dense(directory, 2000)}) {
        Run run = Run.withStream(blocked, "cube", file, "--time-limit", 0.2);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).endsWith("the time limit is reached\ns UNKNOWN\n");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FILE --cubes 0                | from 1 to 1000000
          FILE --budget 0               | 1 tick or more
          FILE --batch 0                | 1 cube or more
          FILE --jobs 0                 | from 1 to 1024
          FILE --config none-such       | none-such
          FILE --checkpoint FILE        | would overwrite the input
          FILE --icnf FILE              | would overwrite the input
          FILE --icnf - --budget 5      | only splits
          FILE --checkpoint absent/c    | absent
          absent.cnf                    | no such file
          file:///absent.cnf            | keelsat-spark also reads URIs
          """)
  void aMistakeIsOneLine(String line, String cause) throws IOException {
    Path file = Files.writeString(directory.resolve("f.cnf"), Formulas.ONE_MODEL);
    Object[] args =
        Stream.of(("cube " + line).split(" ", -1))
            .map(word -> word.equals("FILE") ? file : word)
            .toArray();
    Run.of(args).assertFailedWith(cause);
    assertThat(file).hasContent(Formulas.ONE_MODEL);
  }

  @Test
  void theCubesOfASatisfiableFormulaAreSatisfiable() {
    for (int seed = 0; seed < 5; seed++) {
      String planted =
          Run.of("generate", "planted", "--variables=80", "--clauses=400", "--seed", seed).out();
      String cubes = Run.withInput(planted, "cube", "-", "--cubes=16", "--icnf=-").out();
      Run run = Run.withInput(cubes, "-");
      assertThat(run.exitCode()).isEqualTo(10);
      assertThat(run.answerLines())
          .containsOnlyOnce("s SATISFIABLE")
          .last()
          .asString()
          .startsWith("v ");
    }
  }
}
