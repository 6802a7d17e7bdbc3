package org.keelsat.lab.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.Cnf;
import org.keelsat.Status;
import org.keelsat.lab.generate.Generator;
import org.keelsat.lab.support.Digests;

class CheckpointTest {
  private static final Cnf PIGEONS = Generator.pigeonhole(6, 5).toCnf();

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("run.cubes");
  }

  private Conquest run(Cnf formula) throws IOException {
    return new CubeAndConquer()
        .cubes(6)
        .budget(1_000)
        .checkpoint(file())
        .run(new Scripted(formula, 2));
  }

  @Test
  void aFileCutOffAnywhereResumesAndRepeatsNoCube() throws IOException {
    run(PIGEONS);
    String whole = Files.readString(file());
    for (int length = 0; length <= whole.length(); length += 37) {
      String start = whole.substring(0, length);
      Files.writeString(file(), start);
      String kept = start.substring(0, start.lastIndexOf('\n') + 1);
      Conquest answer = run(PIGEONS);
      assertThat(answer.status()).isEqualTo(Status.UNSATISFIABLE);
      assertThat(answer.counters().get("cubes-resumed"))
          .isEqualTo(kept.lines().filter(line -> line.contains("\trefuted\t")).count());
      assertThat(Files.readString(file())).startsWith(kept);
      assertThat(run(PIGEONS).counters()).containsEntry("ticks", 0L);
    }
  }

  @Test
  void aSatisfiableFormulaStaysSoHoweverOftenItIsResumed() throws IOException {
    Cnf formula = Generator.planted(80, 380, 3, 0.382, 3).toCnf();
    for (int i = 0; i < 3; i++) {
      assertThat(run(formula).status()).isEqualTo(Status.SATISFIABLE);
    }
  }

  @Test
  void anotherFormulaIsRefusedAndTheFileKept() throws IOException {
    run(PIGEONS);
    String before = Files.readString(file());
    assertThatThrownBy(() -> run(Generator.pigeonhole(5, 5).toCnf()))
        .hasMessageContainingAll("run.cubes: line 3", "another formula");
    assertThat(file()).hasContent(before);
  }

  @Test
  void aChangedOrRepeatedRecordIsRefused() throws IOException {
    run(PIGEONS);
    List<String> lines = Files.readAllLines(file());
    List<String> changed = new ArrayList<>(lines);
    changed.set(3, lines.get(3).replaceFirst("\t[^\t]*$", "\t0"));
    Files.write(file(), changed);
    assertThatThrownBy(() -> run(PIGEONS)).hasMessageContainingAll("line 4", "damaged");
    changed.set(3, lines.get(2));
    Files.write(file(), changed);
    assertThatThrownBy(() -> run(PIGEONS)).hasMessageContainingAll("line 4", "is not open");
  }

  @ParameterizedTest
  @CsvSource({
    "'(2 0', \"(2\" is no literal",
    "'0 0', \"0\" is no literal",
    "'-2147483648 0', is no literal",
    "'7', no closing 0"
  })
  void aRecordWithTheRightHashStillHasToBeWellFormed(String core, String cause) throws IOException {
    String record = "\trefuted\t0\t" + core;
    String print = Digests.of(PIGEONS);
    Files.writeString(
        file(), "keelsat-cubes 1\n" + print + "\t" + Digests.of(print + record) + record + "\n");
    assertThatThrownBy(() -> run(PIGEONS)).hasMessageContainingAll("line 2", cause);
  }

  @Test
  void opensVersion1() throws IOException {
    Files.writeString(file(), versionOne());
    Ledger ledger = new Ledger();
    new Checkpoint(file(), PIGEONS, ledger).close();
    assertThat(ledger.open())
        .map(String::valueOf)
        .containsExactlyInAnyOrder("[-2, -1, -5, -3]", "[-2, 1]", "[2, -29]", "[2, 29]");

    Conquest answer = run(PIGEONS);
    assertThat(answer.status()).isEqualTo(Status.UNSATISFIABLE);
    assertThat(answer.counters()).containsEntry("cubes-resumed", 2L);
  }

  @Test
  void aLaterVersionIsRefusedAndTheFileKept() throws IOException {
    String later = versionOne().replace("keelsat-cubes 1", "keelsat-cubes 2");
    Files.writeString(file(), later);
    assertThatThrownBy(() -> run(PIGEONS))
        .hasMessageEndingWith(
            "run.cubes: line 1: the file has version 2, and this release reads 1");
    assertThat(file()).hasContent(later);
  }

  private static String versionOne() throws IOException {
    try (InputStream stored = CheckpointTest.class.getResourceAsStream("version-1.cubes")) {
      return new String(stored.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
