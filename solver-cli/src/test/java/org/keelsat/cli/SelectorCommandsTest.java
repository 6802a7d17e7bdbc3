package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SelectorCommandsTest {
  private static final String BY_SIZE =
      """
      keelsat-selector 1
      configuration\tminisat; branching=fixed; phase=false; disable=elimination
      configuration\tminisat; branching=fixed; phase=true; disable=elimination
      tree
      split\tvariables\t2.5
      leaf\t0\t1
      leaf\t1\t0
      end
      """;

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("selector.txt"), BY_SIZE);
  }

  @Test
  void eachFileIsSolvedWithItsOwnChoice() throws IOException {
    Path small = Files.writeString(folder.resolve("a.cnf"), "p cnf 2 1\n1 -2 0\n");
    Path large = Files.writeString(folder.resolve("b.cnf"), "p cnf 3 1\n1 -2 3 0\n");

    Run run = Run.of(small, large, "--selector", model);

    assertThat(run.answerLines())
        .containsExactly("s SATISFIABLE", "v -1 -2 0", "s SATISFIABLE", "v 1 2 3 0");
    assertThat(run.out()).contains("c selected minisat; branching=fixed; phase=true;");
  }

  @Test
  void solveRefusesWhatASelectorCannotServe() {
    Run.withInput("p inccnf\na 0\n", "-", "--selector", model).assertFailedWith("iCNF");
    Run.withInput("p cnf 1 1\nx1 y", "-", "--selector", model).assertFailedWith("line 2");
    Run.of("-", "--selector", model, "--branching", "lrb").assertFailedWith("leave out");
    Run.of("-", "--selector", model, "--proof", model).assertFailedWith("would overwrite");
    Run.of("-", "--selector", folder.resolve("none")).assertFailedWith("none: no such file");
  }

  @Test
  void trainingRefusesBadOptionsBeforeAnyRun() {
    Path out = folder.resolve("out");
    Path instances = pigeons();

    Run.of("train-selector", instances, "--output", out, "--features", 12)
        .assertFailedWith("13 or 23");
    Run.of("train-selector", instances, "--output", out, "--subsets", 0)
        .assertFailedWith("--subsets");
    Run.of("train-selector", instances, "--output", out, "--seeds", 0).assertFailedWith("--seeds");
    Run.of("train-selector", instances, "--output", out, "--config", "default")
        .assertFailedWith("two configurations");
    Run.of("train-selector", instances, "--output", out, "--test", folder.resolve("none"))
        .assertFailedWith("no such file");
    assertThat(out).doesNotExist();
  }

  @Test
  void trainingRunsEachSeedOnTrainingAndTestInstances() throws IOException {
    Path out = folder.resolve("out");
    Path test = folder.resolve("test.cnf");
    Run.of("generate", "pigeonhole", "--holes", 3, "--output", test);

    Run run =
        Run.of(
            "train-selector",
            pigeons(),
            "--test",
            test,
            "--seeds",
            3,
            "--subsets",
            1,
            "--tick-limit=1M",
            "--quiet",
            "--output",
            out);

    assertThat(run.exitCode()).as(run.toString()).isZero();
    int headLines = 2;
    assertThat(Files.readAllLines(out.resolve("results.tsv"))).hasSize(headLines + 2 * 8 * 3);
    assertThat(Files.readAllLines(out.resolve("test-results.tsv"))).hasSize(headLines + 8 * 3);
  }

  @Test
  void trainingOwnsUpToHavingLearnedNothing() {
    Run alike = train("a: default", "b: default", "1M");

    assertThat(alike.out())
        .contains("features: none", "no gap", "no better than a alone", "there is only one");
    train("minisat", "glucose", "1").assertFailedWith("raise the limit");
  }

  private Run train(String one, String other, String ticks) {
    return Run.of(
        "train-selector",
        pigeons(),
        "--quiet",
        "--config=" + one,
        "--config=" + other,
        "--tick-limit=" + ticks,
        "--output=" + folder.resolve("out" + ticks));
  }

  private Path pigeons() {
    Run.of("generate", "pigeonhole", "--holes", 4, "--output", folder + "/pigeons/");
    Run.of("generate", "pigeonhole", "--holes", 5, "--output", folder + "/pigeons/");
    return folder.resolve("pigeons");
  }
}
