package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.Cnf;
import org.keelsat.heuristics.selector.Selector;

class ManualPagesTest {
  @TempDir Path folder;

  @Test
  void programs() throws IOException, ReflectiveOperationException {
    ManualPage page = new ManualPage("programs.md", folder);
    Path sample = Path.of("..", "examples", "programs", "abs.prog");
    String shown = page.blocks("text").get(0);
    Files.writeString(folder.resolve("abs.prog"), shown);

    page.runCommands();

    assertThat(Files.readString(sample)).contains(shown.substring(shown.indexOf("input")));
    assertThat(page.runSnippets("org.keelsat.lab.generate").lines())
        .containsExactly("{x=-2147483648}");
  }

  @Test
  void selection() throws IOException, ReflectiveOperationException {
    ManualPage page = new ManualPage("selection.md", folder);

    page.runCommands();

    assertThat(
            page.runSnippets(
                "org.keelsat.heuristics.selector",
                "org.keelsat.lab.experiment",
                "org.keelsat.lab.selection"))
        .startsWith("UNSATISFIABLE");
    assertThat(folder.resolve("selector.txt"))
        .hasSameBinaryContentAs(folder.resolve("lab/selector.txt"));
    assertThat(Selector.parse(page.blocks("text").get(0)).choose(Cnf.builder().build()))
        .hasToString("glucose; branching=chb");
  }

  @Test
  void structure() throws IOException, ReflectiveOperationException {
    ManualPage page = new ManualPage("structure.md", folder);

    page.runCommands();

    assertThat(page.runSnippets("org.keelsat.lab.analyze")).matches("1 -> \\d+\\R");
    assertThat(folder.resolve("graph.png")).isNotEmptyFile();
  }
}
