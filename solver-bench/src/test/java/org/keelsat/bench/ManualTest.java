package org.keelsat.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelsat.bench.alloy.AlloyRaceTest;
import org.keelsat.bench.driver.PeerMain;
import org.keelsat.bench.process.Workspace;
import org.keelsat.lab.generate.Generator;

/**
 * Runs each call of keelsat-bench in the manual through a shell, on one tiny input and with the
 * sizes of {@link #SMALL}. Sat4j stands in for the native peers. Also runs the manual's Sat4j
 * programs.
 */
@Timeout(300)
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final String FENCE = "(?ms)^ *```(.*?)^ *```";

  /** Each option here takes the place of the manual's. */
  private static final Map<String, String> SMALL =
      Map.ofEntries(
          Map.entry("alloy", "--only grandpa2 --shortest 0"),
          Map.entry("ticks", "--tick-limit 2000"),
          Map.entry("preferences", "--queries 20"),
          Map.entry("queries", "--repeats 1 --queries 20"),
          Map.entry("incremental", "--repeats 1"),
          Map.entry("backbone", "--repeats 1"),
          Map.entry("maxsat", "--repeats 1"),
          Map.entry("enumerate", "--models 10"),
          Map.entry("scale", "--variables 1000 --conflicts 10 --seconds 0"),
          Map.entry("loops", "--loop scopes --scale 0.01 --instances 1 --seconds 0"),
          Map.entry("sweep", "--seeds 1 --max-clauses 100"),
          Map.entry("local", "--seeds 2 --time-limit 0.005"),
          Map.entry("jmh", "-f 0 -wi 0 -i 1 -bm ss -p variables=40 -p instances=1 -p spacing=1"));

  @TempDir static Path programs;
  @TempDir Path clone;

  @BeforeAll
  static void writePrograms() throws IOException {
    for (String peer : List.of("cadical", "kissat")) {
      script(peer, "\"$JAVA\" " + PeerMain.class.getName() + " sat4j");
    }
    script(
        "keelsat-bench",
        "\"$JAVA\" -ea -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djmh.ignoreLock=true -Dkeelsat.home=\"$PROJECT\""
            + " -cp \"$CLASSPATH${KEELSAT_CLASSPATH:+:$KEELSAT_CLASSPATH}\" "
            + Bench.class.getName());
  }

  /** Returns the lines of blocks, and the inline code that has more than a command's name. */
  static Stream<String> commands() throws IOException {
    String manual = manual();
    String names = String.join("|", Bench.commandLine().getSubcommands().keySet());
    Stream<String> lines =
        find(FENCE, manual).stream()
            .flatMap(block -> block.replace("\\\n", "").lines())
            .filter(line -> line.contains("keelsat-bench "))
            .map(line -> line.replaceFirst(" +# .*", "").strip());
    Stream<String> inline =
        find("`([^`]+)`", manual.replaceAll(FENCE, "")).stream()
            .map(span -> span.replaceAll("\\s+", " "))
            .filter(span -> span.matches("(bin/)?keelsat-bench .*|(" + names + ")( .*)? --?\\w.*"))
            .map(span -> "bin/keelsat-bench " + span.replaceFirst("^(bin/)?keelsat-bench ", ""));
    return Stream.concat(lines, inline).distinct();
  }

  static List<String> sat4jPrograms() throws IOException {
    return find("(?ms)^```java\\R(.*?)^```", manual()).stream()
        .filter(block -> block.contains("import org.sat4j"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  @Execution(ExecutionMode.CONCURRENT)
  void aCommandRuns(String written) throws IOException, InterruptedException {
    String name = find("keelsat-bench (\\S+)", written).get(0);
    if (name.equals("fetch")) {
      // It would go to the network. InstancesTest runs it on a server of its own.
      assertThat(ROOT.resolve(find("fetch (\\S+)", written).get(0))).isRegularFile();
      assertThat(Bench.commandLine().parseArgs(written.replaceFirst("\\S+ ", "").split(" ", 0)))
          .isNotNull();
      return;
    }
    if (name.matches("race|maxsat|count|pb")) {
      assertThat(ROOT.resolve("solver-cli/target/keelsat.jar"))
          .as("the jar that the phase package builds before this module")
          .exists();
    }
    // A sentence may leave the folder out.
    String command = written.replaceFirst("bench (race|effort|hints) -", "bench $1 cnf -");
    prepare(name, command);
    List<String> small = find("(-\\S+ \\S+)", SMALL.getOrDefault(name, ""));
    for (String option : small) {
      command = command.replaceAll(" " + option.replaceFirst("[^ =]+$", "\\\\S+"), "");
    }

    String printed =
        run(command.replace("bin/keelsat-bench", "keelsat-bench") + " " + String.join(" ", small));

    switch (name) {
      case "mix" -> assertThat(clone).isDirectoryRecursivelyContaining("glob:**/test/*/*.cnf");
      case "shuffle" -> assertThat(printed).contains("1 copies");
      case "jmh" -> assertThat(clone.resolve("jmh-result.json")).content().contains("\"score\"");
      default -> assertThat(printed).as("a table").containsPattern("(?m)^\\|.*\\d");
    }
    for (String plot : find("--plot (\\S+)", command)) {
      assertThat(clone.resolve(plot)).isNotEmptyFile();
    }
  }

  @ParameterizedTest
  @MethodSource("sat4jPrograms")
  void aSat4jProgramPrintsWhatItsCommentsSay(String source)
      throws IOException, InterruptedException {
    Files.writeString(clone.resolve("Old.java"), source);
    assertThat(run("\"$JAVA\" Old.java").lines()).isEqualTo(find("// prints (.*)", source));
  }

  /** Makes the files that a command names. */
  private void prepare(String name, String command) throws IOException {
    Files.createDirectories(clone.resolve("docs"));
    PathUtils.copyDirectory(
        ROOT.resolve("examples/cnf"), Files.createDirectories(clone.resolve("examples/cnf")));
    String folders = "bench (?!alloy|jmh|mix|local semiprimes)(?:local )?\\w+ (\\w\\S*)";
    for (String folder : find(folders, command)) {
      String row = writeInput(name, Files.createDirectories(clone.resolve(folder)));
      for (String table : find("--expected (\\S+)", command)) {
        Files.createDirectories(clone.resolve(table).getParent());
        Files.writeString(clone.resolve(table), "file\texpected\n" + row);
      }
    }
    for (String jar : find("bench alloy (\\S+)", command)) {
      Files.createSymbolicLink(clone.resolve(jar), AlloyRaceTest.alloyJar());
    }
    for (String jar : find("KEELSAT_CLASSPATH=(\\S+)", command)) {
      writeExampleStrategies(clone.resolve(jar));
    }
  }

  /** Returns its row in a table of expected results. */
  private static String writeInput(String command, Path folder) throws IOException {
    switch (command) {
      case "incremental" -> {
        Files.writeString(folder.resolve("a.icnf"), "p inccnf\n1 2 0\na -1 0\n-2 0\na -1 0\n");
        return "a.icnf\tSU";
      }
      case "maxsat" -> {
        Files.writeString(folder.resolve("a.wcnf"), "h -1 -2 0\n5 1 0\n3 2 0\n");
        return "a.wcnf\t3";
      }
      case "pb" -> {
        Files.writeString(folder.resolve("a.opb"), "min: +5 x1 +3 x2 ;\n+1 x1 +1 x2 >= 1 ;\n");
        return "a.opb\t3";
      }
      case "count" -> {
        Files.writeString(folder.resolve("a.cnf"), "p cnf 3 1\n1 2 0\n");
        return "a.cnf\t6";
      }
      default -> {
        Generator.planted(30, 90, 3, 0.5, 1).write(folder.resolve("a.cnf"));
        return "a.cnf\tSAT";
      }
    }
  }

  private void writeExampleStrategies(Path jar) throws IOException {
    Path main = ROOT.resolve("examples/src/main");
    String classes = clone.resolve("classes").toString();
    String provider = main + "/java/org/keelsat/examples/ExampleStrategies.java";
    String[] javac = {"-proc:none", "-sourcepath", main + "/java", "-d", classes, provider};
    String[] pack = {"cf", jar.toString(), "-C", classes, ".", "-C", main + "/resources", "."};
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, javac))
        .isZero();
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, pack))
        .isZero();
  }

  private static void script(String name, String command) throws IOException {
    Path file = programs.resolve(name);
    Files.writeString(file, "#!/bin/sh\nexec " + command + " \"$@\"\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private String run(String command) throws IOException, InterruptedException {
    Path out = clone.resolve("out.log");
    Path err = clone.resolve("err.log");
    ProcessBuilder builder = new ProcessBuilder("sh", "-ec", command).directory(clone.toFile());
    Map<String, String> environment = builder.environment();
    environment.merge("PATH", programs.toString(), (old, first) -> first + ":" + old);
    environment.put("JAVA", Workspace.JAVA);
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    environment.put("PROJECT", ROOT.toString());
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      int exitCode = process.waitFor();
      String printed = Files.readString(out);
      assertThat(exitCode).as("%s%n%s%s", command, printed, Files.readString(err)).isZero();
      return printed;
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** Returns all pages as one text. */
  private static String manual() throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      for (Path file : Stream.concat(top, docs).sorted().toList()) {
        text.append(file.toString().endsWith(".md") ? Files.readString(file) : "");
      }
    }
    return text.toString();
  }

  private static List<String> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
