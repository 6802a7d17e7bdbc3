package org.keelsat.lab.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds under both UTF-8 and ASCII. Only Linux lets a name have any bytes. */
@EnabledOnOs(OS.LINUX)
class PathTextTest {
  @TempDir Path folder;

  private Path file(String percentEncoded) throws IOException {
    Path file = Path.of(URI.create(folder.toUri() + percentEncoded));
    Files.createDirectories(file.getParent());
    return Files.createFile(file);
  }

  @ParameterizedTest
  @CsvSource({
    "a%20+%25.cnf, a +%.cnf",
    "gr%C3%B6%C3%9Fe.cnf, größe.cnf",
    "gr%F6%DFe%20+%25AB.cnf, gr\\xF6\\xDFe +%AB.cnf",
    "gr%5CxF6.cnf, gr\\x5CxF6.cnf",
    "%E4/%C3%A4/a.cnf, \\xE4/ä/a.cnf"
  })
  void eachPathHasATextOfItsOwn(String bytes, String text) throws IOException {
    Path file = file(bytes);
    assertThat(PathText.of(file)).isEqualTo(folder + "/" + text);
    assertThat(PathText.of(folder.relativize(file))).isEqualTo(text);
  }

  @Test
  void anArgumentThatLostBytesFindsItsFile() throws IOException {
    Path file = file("%E4/gr%F6e.cnf");
    file("%E5/other.cnf");
    String argument = file.toString();
    assertThat(PathText.isLossless(file)).isFalse();
    assertThat(PathText.parse(argument, List.of(argument))).containsExactly(file);
    assertThatIOException()
        .isThrownBy(() -> PathText.parse(argument + "x", List.of(argument + "x")))
        .withMessageEndingWith("no such file or folder");
  }

  @Test
  void filesThatReadTheSameAreTakenOnlyIfAllWereNamed() throws IOException {
    List<Path> files = List.of(file("gr%F6e.cnf"), file("gr%FCe.cnf"));
    List<String> both = files.stream().map(Path::toString).toList();
    assertThat(PathText.parse(both.get(0), both)).isEqualTo(files);
    assertThatIOException()
        .isThrownBy(() -> PathText.parse(both.get(0), both.subList(0, 1)))
        .withMessageContainingAll("gr\\xF6e.cnf", "gr\\xFCe.cnf", "name their folder");
  }
}
