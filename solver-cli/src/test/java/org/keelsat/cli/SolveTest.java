package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.cli.Formulas.ONE_MODEL;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Dimacs;
import org.keelsat.Limits;
import org.keelsat.cli.io.Console;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Job;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.generate.Generator;

class SolveTest {
  @TempDir Path directory;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  @Test
  void aSeedVariesASearchWithoutRandomChoicesAsInTheLab() throws Exception {
    Path file = directory.resolve("seeded.cnf");
    Dimacs.write(Generator.pigeonhole(7, 6).toCnf(), file);
    Set<Long> ticks = new HashSet<>();
    for (long seed = 0; seed < 3; seed++) {
      Row row =
          new Job(Configuration.parse("minisat"), InstanceSource.file(file), seed, Limits.none())
              .run();
      assertThat(
              Run.of(file, "--preset", "minisat", "--seed", seed)
                  .out()
                  .lines()
                  .map(line -> line.replaceAll(" +", " ")))
          .contains("c ticks " + row.ticks());
      ticks.add(row.ticks());
    }
    assertThat(ticks).hasSize(3);
  }

  @Test
  void answersInTheCompetitionsFormat() {
    Run run = Run.withInput(ONE_MODEL, "-");
    assertThat(run.exitCode()).isEqualTo(10);
    assertThat(run.answerLines()).containsExactly("s SATISFIABLE", "v 1 -2 3 0");
    assertThat(run.out()).containsPattern("(?m)^c conflicts \\d+$");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void quietDropsCommentsButNotWarnings() {
    Run run = Run.withInput("1 0 -1 0", "solve", "--quiet", "-");
    assertThat(run.exitCode()).isEqualTo(20);
    assertThat(run.out()).isEqualTo("s UNSATISFIABLE\n");
    assertThat(run.err()).startsWith("keelsat: warning: standard input: line 1").hasLineCount(1);
    Run.withInput("1 0 -1 0", "-", "--strict").assertFailedWith("header");
  }

  @Test
  void printsEveryDeclaredVariableInShortLines() {
    Run run = Run.withInput("p cnf 20000 1\n7 0\n", "-", "--quiet");
    assertThat(run.answerLines().stream().skip(1)).allMatch(l -> l.matches("v [-0-9 ]{1,78}"));
    String[] values = run.out().substring(run.out().indexOf("v ") + 2).strip().split("[v\\s]+");
    assertThat(values).hasSize(20_001).contains("7").endsWith("0").doesNotHaveDuplicates();
    assertThat(Run.withInput("p cnf 0 0", "-").answerLines()).endsWith("v 0");
  }

  @Test
  void printsOnlyUsedVariablesWhenNumbersAreHuge() {
    Run run = Run.withInput("p cnf 2000000000 2\n2000000000 5 0\n-5 0\n", "-");
    assertThat(run.answerLines()).containsExactly("s SATISFIABLE", "v -5 2000000000 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "xz", "bzip2"})
  void unpacksByContentAndNoticesACut(String format) throws IOException {
    Path packed = Formulas.packed(directory, format);
    assertThat(Run.of(packed, "--strict").answerLines()).endsWith("v 1 -2 3 0");
    byte[] whole = Files.readAllBytes(packed);
    for (int length : new int[] {8, whole.length / 4, whole.length - 3}) {
      Files.write(packed, Arrays.copyOf(whole, length));
      Run.of(packed).assertFailedWith(packed + ": line ");
    }
  }

  @Test
  void solvesSeveralFilesApartAndGoesOnAfterAnError() throws IOException {
    Path yes = file("yes.cnf", "p cnf 1 1\n1 0\n");
    Path no = file("no.cnf", "p cnf 1 1\n0\n");
    assertThat(Run.of(yes, yes).exitCode()).isEqualTo(10);
    assertThat(Run.of(yes, no, yes).exitCode()).isEqualTo(0);
    Run run = Run.of(yes, "absent\ns UNKNOWN", no);
    run.assertFailedWith("absent?s UNKNOWN: no such file");
    assertThat(run.answerLines()).containsExactly("s SATISFIABLE", "v 1 0", "s UNSATISFIABLE");
    assertThat(run.out()).contains("c file " + no);
  }

  @Test
  void aTimeLimitGivesUnknownAndLeavesAnOldProofAlone() throws IOException {
    Path hard = Formulas.dense(directory, 2000);
    Path proof = file("old.drat", "old");
    Run run = Run.of(hard, "--time-limit", "0.2", "--proof", proof);
    assertThat(run.exitCode()).isEqualTo(0);
    assertThat(run.answerLines()).containsExactly("s UNKNOWN");
    assertThat(run.out()).contains("c stopped: the time limit");
    assertThat(proof).hasContent("old");
    assertThat(directory.toFile().list()).hasSize(2);
  }

  @Test
  void theTimeLimitHoldsWhileTheInputBlocks() {
    Semaphore released = new Semaphore(0);
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            return read(new byte[1], 0, 1);
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            released.acquireUninterruptibly();
            return -1;
          }
        };
    Run run = Run.withStream(silent, "-", "--time-limit", "0.05", "--quiet");
    released.release(10);
    assertThat(run).isEqualTo(new Run(0, "s UNKNOWN\n", ""));
  }

  @Test
  void aProofNeverOverwritesTheFormula() throws IOException {
    Path formula = file("a.cnf", "p cnf 1 1\n0\n");
    Run.of(formula, "--proof", directory.resolve("./a.cnf")).assertFailedWith("would overwrite");
    assertThat(formula).hasContent("p cnf 1 1\n0\n");
  }

  @Test
  void aLostAnswerIsAnError() throws IOException {
    PrintStream closed = new PrintStream(OutputStream.nullOutputStream());
    closed.close();
    String[] args = {file("a.cnf", ONE_MODEL).toString()};
    assertThat(Main.run(args, new Console(System.in, closed, closed))).isEqualTo(1);
  }
}
