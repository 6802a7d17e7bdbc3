package org.keelsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.internal.io.WholeFile;

class DimacsWriteTest {
  @TempDir Path directory;

  @Test
  void writesOneClauseALine() throws IOException {
    Path file = directory.resolve("a.cnf");
    Dimacs.write(Cnf.builder().add(9, -10, 100).add(Clause.empty()).add(-2147483647).build(), file);
    assertThat(Files.readString(file))
        .isEqualTo("p cnf 2147483647 3\n9 -10 100 0\n0\n-2147483647 0\n");
    assertThat(directory.toFile().list()).containsExactly("a.cnf");
  }

  @Test
  void readsBackWhatItWrote() throws IOException {
    Random random = new Random(2);
    Cnf.Builder formula = Cnf.builder().declareVariables(Integer.MAX_VALUE);
    for (int i = 0; i < 20_000; i++) {
      formula.add(random.ints(random.nextInt(6)).map(n -> (n >> (n & 31)) | 1).toArray());
    }
    Path file = directory.resolve("a.cnf");
    Dimacs.write(formula.add(Clause.empty()).build(), file);
    assertThat(Dimacs.read(file, Dimacs.WarningHandler.strict())).isEqualTo(formula.build());
  }

  @Test
  void keepsTheOldFileWhenAWriteIsAbandoned() throws IOException {
    Path file = Files.writeString(directory.resolve("a.cnf"), "old");
    try (WholeFile abandoned = new WholeFile(file)) {
      abandoned.stream().write('x');
    }
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("a.cnf");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(directory.resolve("a.cnf"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), file);
    Dimacs.write(Cnf.builder().build(), link);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("p cnf 0 0");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void namesTheTargetWhenItsDirectoryIsMissing() {
    Path file = directory.resolve("absent").resolve("a.cnf");
    assertThatThrownBy(() -> Dimacs.write(Cnf.builder().build(), file))
        .hasMessage(file + ": its directory does not exist");
  }
}
