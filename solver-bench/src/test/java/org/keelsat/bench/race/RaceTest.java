package org.keelsat.bench.race;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.bench.Invocation;

@Tag("slow")
class RaceTest {
  /** Its only model is 1 -2. */
  private static final String SATISFIABLE = "p cnf 2 3\n1 2 0\n1 -2 0\n-1 -2 0\n";

  private static final String UNSATISFIABLE = "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n";
  private static final String HONEST =
      FakeSolver.option("honest", "say", "s SATISFIABLE;v 1;v -2 0");
  private static final String LIAR = FakeSolver.option("liar", "say", "s UNSATISFIABLE");

  @TempDir Path folder;
  private Path results;
  private Path formula;

  @BeforeEach
  void writeFormula() throws IOException {
    results = folder.resolve("results.tsv");
    formula = Files.writeString(folder.resolve("a.cnf"), SATISFIABLE);
  }

  @Test
  void peersSolvePlainAndPackedFiles() throws Exception {
    pack("b.cnf.xz", "xz", UNSATISFIABLE);
    Path plot = folder.resolve("plot.svg");
    Path table = table("a.cnf\tSAT\r\n" + folder.getFileName() + "/b.cnf\tUNSAT\nx/a.cnf\t12\n");

    Invocation race = race("-s", "sat4j", "-s", "logicng", "--plot", plot, "--expected", table);

    assertThat(race.exitCode()).as(race.toString()).isZero();
    assertThat(race.row("a.cnf")).startsWith("SAT");
    assertThat(race.row("b.cnf")).startsWith("UNSAT");
    assertThat(race.row("logicng")).startsWith("2");
    assertThat(race.out()).contains("given for 2 of 2").doesNotContain("without a model");
    assertThat(Files.readAllLines(results).stream().skip(2).map(line -> line.split("\t", -1)[1]))
        .containsExactly("sat4j", "logicng", "sat4j", "logicng");
    var svg = DocumentBuilderFactory.newInstance();
    svg.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertThat(svg.newDocumentBuilder().parse(plot.toFile()).getDocumentElement().getTagName())
        .isEqualTo("svg");
  }

  @ParameterizedTest
  @CsvSource({"gz,gz", "bz2,bzip2", "xz,xz"})
  void unpacksArchivesAndRefusesCutOnes(String suffix, String format) throws IOException {
    Files.delete(formula);
    Path file = pack("a.cnf." + suffix, format, SATISFIABLE);
    assertThat(race(HONEST).row("a.cnf")).startsWith("SAT");

    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
    assertThat(race(HONEST).err()).contains(file + ": cannot be unpacked");
  }

  @Test
  void checkedModelExposesALiar() {
    Invocation race = race(LIAR, HONEST);

    assertThat(race.exitCode()).isEqualTo(1);
    assertThat(race.out()).contains("a.cnf: liar: answered UNSAT, but it is SAT");
    assertThat(race.row("liar")).startsWith("0", "60.00");
    assertThat(race(LIAR, HONEST).exitCode()).as("when resumed").isEqualTo(1);
  }

  @Test
  void expectedResultExposesALiar() throws IOException {
    assertThat(race(LIAR).exitCode()).isZero();
    assertThat(race(LIAR, "--expected", table("a.cnf\tSAT\n")).row("a.cnf"))
        .containsExactly("SAT", "WRONG");
  }

  @ParameterizedTest
  @CsvSource({
    "s SATISFIABLE;v 1 2 0, does not satisfy clause 3",
    "s SATISFIABLE;v 1 0, does not satisfy clause 3",
    "s SATISFIABLE;v 1 -2 2 0, both 2 and -2",
    "s SATISFIABLE;v 1 -2 4294967297 0, no literal",
    "s SATISFIABLE;s UNSATISFIABLE, said",
    "s UNKNOWN, UNKNOWN",
    "c nothing, no s line"
  })
  void badOutputIsNoAnswer(String output, String complaint) {
    Invocation race = race(FakeSolver.option("fake", "say", output));

    assertThat(race.exitCode()).isEqualTo(1);
    assertThat(race.out()).contains(complaint);
    assertThat(race.row("fake")).startsWith("0");
  }

  @Test
  void endsAHangingSolverAndItsChild() throws Exception {
    Path pid = folder.resolve("pid");
    Path plot = folder.resolve("plot.png");
    Invocation race =
        race(FakeSolver.option("slow", "hang-in-child", pid), "--time-limit=3", "--plot", plot);

    assertThat(race.exitCode()).as(race.toString()).isZero();
    assertThat(race.row("a.cnf")).containsExactly("?", "time-out");
    assertThat(race.row("slow")).startsWith("0", "6.00");
    Optional<ProcessHandle> child =
        ProcessHandle.of(Long.parseLong(Files.readString(Path.of(pid + ".txt"))));
    // A dead process that nobody has reaped yet has no command.
    for (int i = 0; i < 100 && child.flatMap(p -> p.info().command()).isPresent(); i++) {
      TimeUnit.MILLISECONDS.sleep(100);
    }
    assertThat(child.flatMap(p -> p.info().command())).isEmpty();
    assertThat(ImageIO.read(plot.toFile()).getWidth()).isEqualTo(800);
  }

  @Test
  void resumesAndRepeatsOnlyWhatChanged() throws IOException {
    Path named = Files.writeString(folder.resolve("solver.jar"), "one");
    String solver = HONEST + " '" + named + "'";
    Invocation first = race(solver);
    Invocation resumed = race(solver);
    assertThat(first.runs()).isEqualTo(1);
    assertThat(resumed.runs()).isZero();
    assertThat(resumed.out()).isEqualTo(first.out());

    assertThat(race(solver, "--time-limit=31").runs()).isEqualTo(1);
    assertThat(race(solver + " --other").runs()).isEqualTo(1);
    assertThat(race(solver, LIAR).runs()).isEqualTo(1);
    Files.writeString(named, "two");
    assertThat(race(solver).runs()).isEqualTo(1);
    Files.writeString(formula, "c changed\n" + SATISFIABLE);
    assertThat(race(solver).runs()).isEqualTo(1);
    assertThat(race(solver).runs()).isZero();
  }

  @Test
  void tornLineCostsOnlyItsOwnRun() throws IOException {
    race(HONEST, LIAR);
    String whole = Files.readString(results);
    Files.writeString(results, whole.substring(0, whole.length() - 5));

    assertThat(race(HONEST, LIAR).runs()).isEqualTo(1);
    assertThat(race(HONEST, LIAR).runs()).isZero();
    assertThat(Files.readAllLines(results)).hasSize(4);

    Files.writeString(results, whole.substring(0, 9));
    assertThat(race(HONEST).runs()).isEqualTo(1);
    assertThat(race(HONEST).runs()).isZero();
  }

  @Test
  void leavesAForeignOrDamagedResultsFileAlone() throws IOException {
    race(HONEST);
    String good = Files.readString(results);
    String[][] cases = {
      {"my notes", "is no results file"},
      {good.replace("version 1", "version 2"), "is not of version 1"},
      {good.replace("\tSAT\t", "\tMAYBE\t") + "torn", "results.tsv:3: damaged line"}
    };
    for (String[] refused : cases) {
      Files.writeString(results, refused[0]);
      assertThat(race(HONEST).err()).contains(refused[1]);
      assertThat(results).hasContent(refused[0]);
    }
  }

  @Test
  void stopsWhenASolverChangesMidRace() throws IOException {
    Path named = Files.writeString(folder.resolve("solver.jar"), "one");

    assertThat(race(FakeSolver.option("x", "change", named)).err()).contains("changed during");
    assertThat(Files.readAllLines(results)).hasSize(2);
  }

  @Test
  void passesOptionsToKeelsatAndRetriesFailedRuns() throws IOException {
    Object[] options = {"-s", "plain=keelsat --seed 3", "--keelsat-jar", fakeJar()};

    assertThat(race(options).out())
        .contains("exit code 3: called with solve --quiet --seed 3 " + formula);
    assertThat(race(options).runs()).isEqualTo(1);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesOutsideTheLocaleHaveTheirOwnRows() throws IOException {
    Files.move(formula, Path.of(URI.create(folder.toUri() + "%F6.cnf")));
    Files.writeString(Path.of(URI.create(folder.toUri() + "%FC.cnf")), UNSATISFIABLE);
    Invocation race = race("-s", "logicng", "--expected", table("\\xF6.cnf\tSAT\nä.cnf\tSAT\n"));
    assertThat(race.row("\\\\xF6.cnf")).startsWith("SAT");
    assertThat(race.row("\\\\xFC.cnf")).startsWith("UNSAT");
    assertThat(race.out()).contains("given for 1 of 2");
  }

  @Test
  void namesStayTextInTheResultsFile() throws IOException {
    Files.move(formula, folder.resolve("=1+1.cnf"));
    race(HONEST);

    assertThat(Files.readAllLines(results).get(2)).startsWith("'=1+1.cnf\thonest\tSAT\t");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "--solver=no-such-solver, no such program",
        "--solver=a b=sat4j, no such program",
        "--solver==sat4j, a label is",
        "--solver=x=, names no program",
        "--solver=x=sat4j --fast, takes no arguments",
        "--solver=x='open, quotes",
        "--solver=honest=sat4j, share a label",
        "--time-limit=NaN, above 0",
        "--plot=plot.gif, .svg or .png",
        "--plot=no/such/plot.svg, folder is missing",
        "--expected=no-such.tsv, no-such.tsv",
        "no-such-folder, no such file or folder"
      })
  void refusesBadArgumentsBeforeAnyRun(String argument, String complaint) {
    Invocation race = race(HONEST, argument);

    assertThat(race.exitCode()).isEqualTo(2);
    assertThat(race.err()).contains(complaint).hasLineCount(1);
    assertThat(results).doesNotExist();
  }

  @Test
  void refusesBadTablesAndFormulas() throws IOException {
    assertThat(race(HONEST, "--expected", table("a.cnf\tyes\n")).err()).contains(":2: 'yes'");
    assertThat(race(HONEST, "--expected", table("b.cnf\tSAT\n")).err()).contains("lists none");
    assertThat(race(HONEST, "--expected", formula).err()).contains("columns");
    Path packed = pack("a.cnf.gz", "gz", "p cnf 1 1\n1 x 0\n");
    assertThat(race(HONEST).err()).contains("are both a.cnf");
    Files.delete(formula);
    assertThat(race(HONEST).err()).contains(packed + ": line 2");
  }

  private Invocation race(Object... options) {
    List<Object> start = List.of("race", folder, "--results", results);
    return Invocation.of(Stream.concat(start.stream(), Stream.of(options)).toArray());
  }

  private Path table(String rows) throws IOException {
    return Files.writeString(folder.resolve("expected.tsv"), "file\texpected\n" + rows);
  }

  private Path pack(String name, String format, String text) throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(format, Files.newOutputStream(file))) {
      out.write(text.getBytes(UTF_8));
    }
    return file;
  }

  private Path fakeJar() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, FakeSolver.class.getName());
    Path jar = folder.resolve("keelsat.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        var code = FakeSolver.class.getResourceAsStream("FakeSolver.class")) {
      out.putNextEntry(new JarEntry(FakeSolver.class.getName().replace('.', '/') + ".class"));
      code.transferTo(out);
    }
    return jar;
  }
}
