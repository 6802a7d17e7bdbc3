package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.cli.Page.find;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelsat.cli.generate.GeneratedInstances;
import org.keelsat.local.MaxSatSolver;

/** Checks what the manual has outside its blocks: links, and commands within sentences. */
class ManualProseTest {
  private static final String PAGES = "org.keelsat.cli.Page#all";
  private static final String OPTION = "(?<![\\w-])(--[a-z][a-z-]*)";

  @ParameterizedTest
  @MethodSource(PAGES)
  void everyRelativeLinkResolves(Page page) throws IOException {
    for (String link : find("]\\((?!https?:)(.*?)\\)", page.prose())) {
      String[] fileAndAnchor = link.split("#", 2);
      Path file = link.startsWith("#") ? page.file() : page.file().resolveSibling(fileAndAnchor[0]);
      assertThat(file).as(link).exists();
      if (fileAndAnchor.length == 2) {
        assertThat(anchors(Page.read(file))).as(link).containsOnlyOnce(fileAndAnchor[1]);
      }
    }
  }

  @Test
  void theReadmeLinksEveryPage() throws IOException {
    String readme = Files.readString(Page.ROOT.resolve("README.md"));
    assertThat(Page.all())
        .map(page -> Page.ROOT.relativize(page.file()).toString().replace('\\', '/'))
        .filteredOn(name -> !name.equals("README.md"))
        .isNotEmpty()
        .allMatch(name -> readme.contains("](" + name + ")"));
  }

  /** A command that lacks its files or values must at least name a real command and its options. */
  @ParameterizedTest
  @MethodSource(PAGES)
  void everyInlineCommandRunsOrHasTheOptionsNamed(Page page) {
    for (String span : page.spans()) {
      if (!span.matches("(bin/)?keelsat .*")) {
        continue;
      }
      String arguments = span.substring(span.indexOf(' ') + 1);
      if (arguments.matches("list|--version|[a-z -]*--help|generate \\w+ --[^A-Z]*")) {
        assertThat(succeeding(arguments)).as(span).isNotEmpty();
      } else {
        String command = find("^((?:[a-z][a-z-]*(?: |$))*)", arguments).get(0);
        String help = succeeding(command.strip() + " --help");
        assertThat(help).as(span).startsWith("Usage: keelsat " + command.strip());
        String unquoted = arguments.replaceAll("'[^']*'", "");
        assertThat(find(OPTION, help)).as(span).containsAll(find(OPTION, unquoted));
      }
    }
  }

  /** These have up to a million clauses, so their generators are made and not run. */
  @ParameterizedTest
  @MethodSource(PAGES)
  void everyGeneratorTakesTheArgumentsGiven(Page page) {
    Set<String> families = Set.copyOf(subcommands("generate"));
    for (String span : page.spans()) {
      if (span.matches("\\w+ --[^A-Z]*") && families.contains(span.split(" ", 2)[0])) {
        assertThat(GeneratedInstances.of(List.of(span))).as(span).isNotEmpty();
      }
    }
  }

  @Test
  void everyCommandAndOptionIsInTheManual() throws IOException {
    List<String> commands = new ArrayList<>(subcommands(""));
    commands.remove("help");
    subcommands("generate").forEach(family -> commands.add("generate " + family));
    String manual = String.join("\n", Page.all().stream().map(Page::text).toList());
    assertThat(commands).contains("solve", "generate random");
    for (String command : commands) {
      assertThat(manual).contains("keelsat " + command.split(" ", 2)[0]);
      assertThat(find(OPTION, succeeding(command + " --help")))
          .as(command)
          .isSubsetOf(find(OPTION, manual));
    }
  }

  @Test
  void everyMaxSatAlgorithmIsListedWithItsDefaults() throws IOException {
    assertThat(Page.read(Path.of("docs", "maxsat.md")).spans())
        .containsAll(MaxSatSolver.algorithms().keySet());
  }

  private static List<String> subcommands(String command) {
    return find("(?m)^  ([a-z-]+)  +[A-Z]", succeeding(command + " --help"));
  }

  private static String succeeding(String arguments) {
    Run run = Run.of(Stream.of(arguments.strip().split(" ")).toArray());
    assertThat(run.exitCode()).as("%s%n%s", arguments, run.err()).isZero();
    return run.out();
  }

  /** As GitHub makes them of headings. */
  private static List<String> anchors(Page page) {
    return find("(?m)^#+ (.*)", page.prose()).stream()
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
