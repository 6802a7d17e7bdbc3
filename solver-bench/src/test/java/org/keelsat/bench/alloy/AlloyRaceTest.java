package org.keelsat.bench.alloy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import kodkod.engine.satlab.SATFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.bench.Invocation;

public class AlloyRaceTest {
  public static Path alloyJar() {
    try {
      return Path.of(SATFactory.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  @Tag("slow")
  void racesOnlyTheCommandsThatTakeTheDefaultLongEnough() {
    Invocation all = Invocation.of("alloy", alloyJar(), "--only=grandpa2", "--shortest=0");
    assertThat(all.exitCode()).as(all.toString()).isZero();
    assertThat(all.row("models/book/chapter4/grandpa2.als ownGrandpa")).hasSize(3);
    assertThat(all.out()).contains("to that of default is", "to that of glucose is");
    Invocation none = Invocation.of("alloy", alloyJar(), "--only=grandpa2", "--shortest=59");
    assertThat(none.exitCode()).isZero();
    assertThat(none.out()).doesNotContain("grandpa2", "to that of");
  }

  @Test
  void refusesAFileWithoutModels(@TempDir Path folder) throws IOException {
    Invocation text = Invocation.of("alloy", Files.writeString(folder.resolve("a.jar"), "text"));
    assertThat(text.exitCode()).isEqualTo(2);
    assertThat(text.err()).contains("a.jar is no jar");
    assertThat(Invocation.of("alloy", alloyJar(), "--only=nothing").err())
        .contains("has no example model");
  }
}
