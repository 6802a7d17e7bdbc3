package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.lab.generate.Generator;

class LabTest {
  @TempDir Path instances;
  @TempDir Path output;

  @BeforeEach
  void generate() throws IOException {
    for (int seed = 0; seed < 3; seed++) {
      Generator.random(60, 256, 3, 3, 0.5, seed).write(instances.resolve(seed + ".cnf"));
    }
  }

  private Run run(String words) {
    Stream<Object> rest = Stream.of(instances, "--output", output);
    return Run.of(Stream.concat(Stream.of(words.split(" ", -1)), rest).toArray());
  }

  @Test
  void compareGoesOnPastABadFileAndShowsItsProgress() throws IOException {
    Files.writeString(instances.resolve("bad.cnf"), "p cnf 1 1\nword 0\n");
    Run run = run("compare --config mine:minisat;branching=lrb --config default --seeds 2");
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).containsPattern("6/8 +2 .* mine").contains("virtual best");
    assertThat(run.err()).contains("16/16", "warning: " + instances.resolve("bad.cnf"));
    assertThat(Files.readAllLines(output.resolve("results.csv"))).hasSize(17);
    assertThat(output.resolve("report.html")).content().contains("mine is minisat; branching=lrb");
  }

  @ParameterizedTest
  @CsvSource({"branching, ticks", "deletion, 'decisions,learned-literals'"})
  void evolveGivesATextThatSolveTakes(String role, String objectives) throws IOException {
    Run run =
        run(
            "evolve --quiet --evaluations 4 --base default --role "
                + role
                + " --objectives "
                + objectives);
    assertThat(run.err()).isEmpty();
    String winner = Files.readString(output.resolve("winner.txt")).strip();
    assertThat(run.out())
        .contains(
            "After 4 evaluations", "than default on 1 unseen", "default; " + role + "=" + winner);
    assertThat(output.resolve("Winner.java")).content().contains("class Winner", winner);
    Path formula = instances.resolve("0.cnf");
    assertThat(Run.of(formula, "--" + role, winner).exitCode())
        .isEqualTo(Run.of(formula).exitCode());
  }

  @ParameterizedTest
  @CsvSource({
    "compare --seeds 0, --seeds must be from 1",
    "compare --config nothing, unknown name",
    "compare --tick-limit 1.5, no number of ticks",
    "compare --jobs 0, from 1 to 1024",
    "compare missing.cnf, no such file",
    "evolve --objectives speed, no objective",
    "'evolve --objectives ticks,ticks', none twice",
    "evolve --role restart, BRANCHING",
    "evolve --minutes NaN, time must be",
    "evolve --minutes 1e30, time must be",
    "evolve --population 1, population must be from 2",
    "evolve --tick-limit 0, needs a limit",
    "evolve --test missing, no such file"
  })
  void badArgumentsAreRefusedBeforeAnyWork(String words, String cause) {
    run(words).assertFailedWith(cause);
    assertThat(output).isEmptyDirectory();
  }
}
