package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.cli.Page.ROOT;
import static org.keelsat.cli.Page.find;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Cnf;
import org.keelsat.heuristics.selector.Selector;
import org.keelsat.spi.StrategyProvider;

/**
 * Follows each page of the manual with the real jar, in a folder that looks like a clone. A block
 * that it cannot run or check fails it, but for these: solver-spark runs the blocks that name
 * Spark, solver-bench those that import Sat4j and the lines that call keelsat-bench, and the lines
 * that call Maven are not run.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private static final String RUN_ELSEWHERE = "(?m)^ *(\\w+=\\S+ )*(bin/keelsat-bench|\\./mvnw) .*";
  private static final String EXCERPT = "// From ";

  @TempDir Path clone;
  private Shell shell;

  @BeforeEach
  void copyTheProject() throws IOException {
    shell = new Shell(clone);
    for (Path file : filesIn("examples/cnf", "examples/programs", "examples/src/main")) {
      Path copy = clone.resolve(ROOT.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    Path target = Files.createDirectories(clone.resolve("solver-cli/target"));
    Files.copy(Shell.JAR, target.resolve("keelsat.jar"));
  }

  @AfterEach
  void endProcesses() {
    shell.close();
  }

  @ParameterizedTest
  @MethodSource("org.keelsat.cli.Page#all")
  void everyBlockRunsAsShown(Page page) throws IOException, InterruptedException {
    StringBuilder printed = new StringBuilder();
    Snippets snippets = new Snippets(clone);
    for (Page.Block block : page.blocks()) {
      String text = block.text();
      if (text.matches("(?s).*(keelsat-spark|org\\.apache\\.spark|import org\\.sat4j).*")) {
        continue;
      }
      switch (block.language()) {
        case "sh" ->
            printed.append(shell.run(text.replace("\\\n", "").replaceAll(RUN_ELSEWHERE, "")));
        case "console" -> runSession(text);
        case "java" -> {
          if (text.startsWith(EXCERPT)) {
            checkExcerpt(text);
          } else {
            snippets.add(text);
          }
        }
        case "xml" -> checkDependency(text);
        default -> checkShownFile(text);
      }
    }
    checkWhatItLeaves(page, printed + snippets.run(shell));
  }

  /** Otherwise a page that is renamed would lose its own checks unnoticed. */
  @ParameterizedTest
  @ValueSource(strings = {"guide", "command", "heuristics", "lab", "selection", "structure"})
  void aPageWithChecksOfItsOwnIsAmongThoseRun(String name) throws IOException {
    assertThat(Page.all()).map(Page::toString).contains(name + ".md");
  }

  /** Each command must print the lines after it, among others if one of them is "...". */
  private void runSession(String session) throws IOException, InterruptedException {
    assertThat(session).startsWith("$ ");
    for (String step : session.substring(2).split("(?m)^\\$ ", -1)) {
      List<String> shown = new ArrayList<>(step.lines().toList());
      String command = shown.remove(0);
      List<String> printed = shell.run(command).lines().toList();
      if (!shown.removeIf(line -> line.strip().equals("..."))) {
        assertThat(printed).as(command).isEqualTo(shown);
      } else if (shown.isEmpty()) {
        assertThat(printed).as(command).isNotEmpty();
      } else {
        assertThat(printed).as(command).containsSubsequence(shown);
      }
    }
  }

  /** ExamplesTest runs the program that it is from. */
  private static void checkExcerpt(String excerpt) {
    String[] fileAndCode = excerpt.substring(EXCERPT.length()).split("\\R", 2);
    assertThat(ROOT.resolve("examples/src/main/java/org/keelsat/examples/" + fileAndCode[0]))
        .content()
        .containsIgnoringWhitespaces(fileAndCode[1]);
  }

  private static void checkDependency(String xml) throws IOException {
    String built = Files.readString(ROOT.resolve("pom.xml"));
    for (String tag : List.of("<groupId>(.*?)<", "<version>(.*?)<")) {
      assertThat(find(tag, xml)).containsOnly(find(tag, built).get(0));
    }
    assertThat(find("<artifactId>(.*?)<", xml)).isSubsetOf(find("<module>(.*?)<", built));
  }

  private static void checkShownFile(String text) throws IOException {
    if (text.startsWith("keelsat-selector")) {
      assertThat(Selector.parse(text).choose(Cnf.builder().build()))
          .hasToString(find("configuration\t(.*)", text).get(0));
      return;
    }
    List<String> bundled = new ArrayList<>();
    for (Path file : filesIn("examples/cnf", "examples/programs")) {
      bundled.add(Files.readString(file));
    }
    assertThat(bundled.contains(text))
        .as("this block is not sh, console or java, nor a file under examples:%n%s", text)
        .isTrue();
  }

  /** Checks what the blocks of a page do not show. */
  private void checkWhatItLeaves(Page page, String printed)
      throws IOException, InterruptedException {
    switch (page.toString()) {
      case "guide.md" -> assertThat(printed).contains("\nunique\n");
      case "command.md" ->
          assertThat(clone.resolve("nine-pigeons.cnf")).content().contains("p cnf 72");
      case "heuristics.md" -> {
        Path services = Files.createDirectories(clone.resolve("classes/META-INF/services"));
        Files.writeString(
            services.resolve(StrategyProvider.class.getName()), "Manual$MyStrategies");
        String command = find("`(java -cp .*?)`", page.prose()).get(0);
        assertThat(shell.run("jar cf mine.jar -C classes .\n" + command)).contains("most-learned");
      }
      case "lab.md" -> {
        assertThat(printed)
            .contains("After 60 evaluations", "than default on 4 unseen instances")
            .containsPattern("12/12 +0 .* lrb")
            .containsPattern("/12 +0 .* mine");
        assertThat(clone.resolve("report.html")).content().contains("12 of 12", "glucose");
      }
      case "selection.md" ->
          assertThat(clone.resolve("selector.txt"))
              .hasSameBinaryContentAs(clone.resolve("lab/selector.txt"));
      case "structure.md" -> {
        assertThat(printed).matches("1 -> \\d+\\R");
        assertThat(clone.resolve("graph.png")).isNotEmptyFile();
      }
      default -> {}
    }
  }

  private static List<Path> filesIn(String... folders) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
        files.filter(Files::isRegularFile).forEach(found::add);
      }
    }
    return found;
  }
}
