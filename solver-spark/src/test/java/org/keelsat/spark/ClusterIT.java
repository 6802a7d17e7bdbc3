package org.keelsat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Limits;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.Experiment;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.Runner;
import org.keelsat.lab.generate.Generator;
import org.keelsat.spark.Processes.Started;

/** A standalone master, a worker and two executors, each a process, some of them killed. */
@Tag("cluster")
class ClusterIT {
  private static final String GATED = "restart=gate";
  private static final int RUNS = 12;
  private static final int CUBES = 16;

  @TempDir static Path home;
  private static Processes processes;
  private static Started worker;
  private static String master;

  @TempDir Path folder;
  private Path gate;
  private List<String> sparkOptions = List.of("--executor-cores=1", "--total-executor-cores=2");

  @BeforeAll
  static void startCluster() throws Exception {
    processes = new Processes(home);
    Started started =
        processes.start(
            Processes.sparkClass("master.Master"),
            "--host",
            "127.0.0.1",
            "--port",
            0,
            "--webui-port",
            0);
    Pattern address = Pattern.compile("spark://127\\.0\\.0\\.1:[1-9]\\d*(?=\\R)");
    started.await(() -> address.matcher(started.output()).find());
    master = address.matcher(started.output()).results().map(MatchResult::group).toList().get(0);
    worker =
        processes.start(
            Processes.sparkClass("worker.Worker"),
            "--host",
            "127.0.0.1",
            "--webui-port",
            0,
            "--cores",
            4,
            "--memory",
            "2g",
            "--work-dir",
            home.resolve("work"),
            master);

    pack("gate.jar", "org/keelsat/spark/Gate.class", "META-INF/services");
    // All in a strategy's jar counts as its code, so the file system has a jar of its own.
    pack("flaky.jar", "org/keelsat/spark/FlakyFiles.class");
    Files.createDirectory(home.resolve("cnf"));
    for (long seed = 0; seed < RUNS / 2; seed++) {
      instance(seed).write(home.resolve("cnf").resolve(seed + ".cnf"));
    }
    Generator.random(50, 700, 4, 4, 0.5, 1).write(home.resolve("hard.cnf"));
  }

  private static void pack(String jar, String... files) {
    List<String> words = new ArrayList<>(List.of("cf", home.resolve(jar).toString()));
    for (String file : files) {
      words.addAll(List.of("-C", "target/test-classes", file));
    }
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    assertThat(tool.run(System.out, System.err, words.toArray(String[]::new))).isZero();
  }

  @AfterAll
  static void stopCluster() {
    processes.close();
  }

  @BeforeEach
  void shutGate() throws IOException {
    gate = Files.createDirectory(folder.resolve("gate"));
    Files.createFile(gate.resolve(Gate.SHUT));
  }

  @Test
  void aKilledExecutorLosesAndDuplicatesNoRow() throws Exception {
    Started driver = compare();
    killAnExecutor(driver);
    driver.finish(0);
    assertThat(solvers()).as("one run was made twice").isEqualTo(RUNS + 1);
    assertRowsAreThoseOfThreads();
  }

  @Test
  void aKilledDriverResumesItsExperiment() throws Exception {
    List<String> before = kill(compare(), results(), "satisfiable\t");
    int solvers = solvers();
    compare().finish(0);
    assertThat(solvers() - solvers).isEqualTo(RUNS - before.size());
    assertThat(lines(results(), "satisfiable\t")).containsAll(before);
    assertRowsAreThoseOfThreads();
  }

  @Test
  void aKilledExecutorLosesAndDuplicatesNoCube() throws Exception {
    Started driver = cube();
    killAnExecutor(driver);
    assertThat(driver.finish(20)).contains("c cubes-refuted " + CUBES + "\n");
    assertThat(solvers()).as("one cube was solved twice").isEqualTo(CUBES + 1);
    assertThat(lines(checkpoint(), "\trefuted\t")).hasSize(CUBES).doesNotHaveDuplicates();
  }

  @Test
  void aKilledDriverResumesItsCubes() throws Exception {
    List<String> before = kill(cube(), checkpoint(), "\trefuted\t");
    int solvers = solvers();
    assertThat(cube().finish(20)).contains("c cubes-resumed " + before.size() + "\n");
    assertThat(solvers() - solvers).isEqualTo(CUBES - before.size());
    assertThat(lines(checkpoint(), "\trefuted\t"))
        .hasSize(CUBES)
        .doesNotHaveDuplicates()
        .containsAll(before);
  }

  @Test
  void evolutionOutlivesAnExecutor() throws Exception {
    Started driver = evolve();
    killAnExecutor(driver);
    assertThat(driver.finish(0)).contains("After 8 evaluations").doesNotContain("run failed");
    assertThat(folder.resolve("winner.txt")).isNotEmptyFile();
  }

  @Test
  void aRunThatLacksMemoryIsTriedAgain() throws Exception {
    Files.move(gate.resolve(Gate.SHUT), gate.resolve(Gate.SCARCE));
    compare().finish(0);
    assertThat(gate.resolve(Gate.SCARCE)).doesNotExist();
    assertRowsAreThoseOfThreads();
  }

  @Test
  void aRunThatCannotReadItsFileIsTriedAgain() throws Exception {
    Files.move(gate.resolve(Gate.SHUT), gate.resolve(FlakyFiles.BROKEN));
    sparkOptions = List.of("--conf=spark.hadoop.fs.flaky.impl=" + FlakyFiles.class.getName());
    compare(FlakyFiles.ROOT + home.resolve("cnf")).finish(0);
    assertThat(gate.resolve(FlakyFiles.BROKEN)).doesNotExist();
    assertRowsAreThoseOfThreads();
  }

  /** Spark counts two cores before any executor has come, so an executor here has two. */
  @ParameterizedTest
  @ValueSource(strings = {"cube", "evolve"})
  void aDynamicClusterGrowsFromOneExecutor(String command) throws Exception {
    sparkOptions =
        List.of(
            "--executor-cores=2",
            "--conf=spark.dynamicAllocation.enabled=true",
            "--conf=spark.dynamicAllocation.shuffleTracking.enabled=true",
            "--conf=spark.dynamicAllocation.initialExecutors=1");
    Started driver = command.equals("cube") ? cube() : evolve();
    awaitBothAtTheGate(driver);
    Files.delete(gate.resolve(Gate.SHUT));
    driver.finish(command.equals("cube") ? 20 : 0);
  }

  private Started evolve() throws IOException {
    return submit(
        "evolve",
        home.resolve("cnf").toUri(),
        "--base=minisat; " + GATED,
        "--evaluations=8",
        "--population=4",
        "--sample=2",
        "--tick-limit=5M",
        "--output=" + folder);
  }

  private static Generator instance(long seed) {
    return Generator.random(90, 384, 3, 3, 0.5, seed);
  }

  private Started compare() throws IOException {
    return compare(home.resolve("cnf").toUri().toString());
  }

  /** Half of the instances are read through Hadoop, and half are generated. */
  private Started compare(String files) throws IOException {
    return submit(
        "compare",
        files,
        "--generate=random --variables 90 --clauses 384 --seed " + RUNS / 2 + ".." + (RUNS - 1),
        "--config=" + GATED,
        "--tick-limit=50M",
        "--output=" + folder);
  }

  private Started cube() throws IOException {
    return submit(
        "cube",
        home.resolve("hard.cnf").toUri(),
        "--config=" + GATED,
        "--cubes=" + CUBES,
        "--batch=1",
        "--checkpoint=" + checkpoint());
  }

  private Started submit(Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Processes.ROOT.resolve("bin/keelsat-spark").toString(),
                "--master=" + master,
                "--jars=" + home.resolve("gate.jar") + "," + home.resolve("flaky.jar"),
                "--executor-memory=512m",
                "--conf=spark.executorEnv." + Gate.VARIABLE + "=" + gate));
    command.addAll(sparkOptions);
    return processes.start(command, arguments);
  }

  private void killAnExecutor(Started driver) throws Exception {
    awaitBothAtTheGate(driver);
    long waiting = Long.parseLong(Gate.marks(gate, Gate.WAITING).get(0));
    ProcessHandle executor =
        worker.process().descendants().filter(child -> child.pid() == waiting).toList().get(0);
    executor.destroyForcibly();
    executor.onExit().join();
    Files.delete(gate.resolve(Gate.SHUT));
  }

  /** Returns the finished work that the killed driver left in its file. */
  private List<String> kill(Started driver, Path file, String mark) throws Exception {
    awaitBothAtTheGate(driver);
    driver.await(() -> lines(file, mark).size() >= Gate.FREE_PASSES);
    driver.process().destroyForcibly().waitFor();
    worker.await(() -> worker.process().children().findAny().isEmpty());
    Files.delete(gate.resolve(Gate.SHUT));
    return lines(file, mark);
  }

  private void awaitBothAtTheGate(Started driver) throws Exception {
    driver.await(() -> Gate.marks(gate, Gate.WAITING).size() == 2);
  }

  private int solvers() throws IOException {
    return Gate.marks(gate, Gate.STARTED).size();
  }

  /** A closed runner takes no job, so every row must come from the cluster's file. */
  private void assertRowsAreThoseOfThreads() throws Exception {
    assertThat(lines(results(), GATED)).hasSize(RUNS);
    List<InstanceSource> instances = new ArrayList<>(InstanceSource.folder(home.resolve("cnf")));
    LongStream.range(RUNS / 2, RUNS)
        .forEach(seed -> instances.add(InstanceSource.generated(() -> instance(seed))));
    Experiment experiment =
        new Experiment(List.of(Configuration.parse(GATED)), instances, Limits.ticks(50_000_000));
    Runner threads = Runner.threads(2);
    List<Row> expected = experiment.run(threads).rows();
    threads.close();
    assertThat(experiment.resultsFile(results()).run(threads).rows())
        .map(Row::withoutSeconds)
        .isEqualTo(expected.stream().map(Row::withoutSeconds).toList());
  }

  private Path results() {
    return folder.resolve("results.tsv");
  }

  private Path checkpoint() {
    return folder.resolve("hard.cubes");
  }

  private static List<String> lines(Path file, String mark) throws IOException {
    return Files.readAllLines(file).stream().filter(line -> line.contains(mark)).toList();
  }
}
