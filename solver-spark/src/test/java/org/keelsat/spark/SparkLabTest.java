package org.keelsat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.spi.ToolProvider;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.Limits;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.lab.cube.Conquest;
import org.keelsat.lab.cube.CubeAndConquer;
import org.keelsat.lab.cube.CubeRunner;
import org.keelsat.lab.evolution.Evolution;
import org.keelsat.lab.evolution.Evolved;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.Experiment;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Job;
import org.keelsat.lab.experiment.Progress;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.Runner;
import org.keelsat.lab.generate.Generator;
import org.keelsat.lab.verify.ModelChecker;

/** Real Spark in local mode. It is set to Kryo, as many clusters are; the other tests are not. */
@Timeout(Processes.PATIENCE_SECONDS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SparkLabTest {
  private static final Limits TICKS = Limits.ticks(150_000);
  private static final Configuration DEFAULT = Configuration.parse("default");
  private static final int EVALUATIONS = 8;
  private static final Semaphore STARTED = new Semaphore(0);
  private static final Semaphore STOPPED = new Semaphore(0);

  private static final AtomicInteger LOADS = new AtomicInteger();

  @TempDir static Path mounted;
  private static JavaSparkContext spark;

  @TempDir Path folder;

  /** Loads until its thread is interrupted. */
  private record Endless(String name, String fingerprint) implements InstanceSource {
    @Override
    public Cnf load(Dimacs.WarningHandler warnings) throws IOException {
      STARTED.release();
      try {
        new CountDownLatch(1).await();
      } catch (InterruptedException stopped) {
        STOPPED.release();
        Thread.currentThread().interrupt();
      }
      throw new IOException("interrupted");
    }
  }

  /** Fails the first few times that it is loaded. */
  private record Flaky(String name, int failures) implements InstanceSource {
    @Override
    public Cnf load(Dimacs.WarningHandler warnings) throws IOException {
      if (LOADS.incrementAndGet() > failures) {
        return Generator.pigeonhole(4, 3).toCnf();
      } else if (name.equals("memory")) {
        throw new OutOfMemoryError("no memory");
      }
      InputStream breaking = InputStream.nullInputStream();
      breaking.close();
      InputStream text = new ByteArrayInputStream("1 text 0".getBytes(StandardCharsets.UTF_8));
      return InstanceSource.read(name.equals("text") ? text : breaking, "a.cnf", warnings);
    }

    @Override
    public String fingerprint() {
      return name;
    }
  }

  @BeforeAll
  static void start() throws IOException {
    for (String name : List.of("a1.cnf", "a2.cnf", "b [1].dimacs", "deep/er/c.cnf", ".old/d.cnf")) {
      Files.createDirectories(mounted.resolve(name).getParent());
      Generator.random(110, 470, 3, 3, 0.5, name.hashCode()).write(mounted.resolve(name));
    }
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(mounted.resolve("p.cnf.gz")))) {
      Generator.pigeonhole(5, 4).write(out);
    }
    Files.writeString(mounted.resolve("notes.txt"), "no formula");
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2, 3]")
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                // A file system that exists only in this configuration.
                .set(
                    "spark.hadoop.fs.viewfs.mounttable.lab.link./cnf", mounted.toUri().toString()));
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static List<Row> rows(Experiment experiment, Runner runner) throws Exception {
    try (runner) {
      return experiment.run(runner).rows().stream().map(Row::withoutSeconds).toList();
    }
  }

  private static Evolution evolution() {
    List<InstanceSource> instances =
        LongStream.range(0, 4)
            .mapToObj(
                seed -> InstanceSource.generated(() -> Generator.random(50, 230, 3, 3, 0.5, seed)))
            .toList();
    return new Evolution(instances.subList(0, 3), TICKS)
        .testOn(instances.subList(3, 4))
        .population(4)
        .sample(2)
        .evaluations(EVALUATIONS);
  }

  private static Job endless() {
    return new Job(DEFAULT, new Endless("endless", ""), 0, TICKS);
  }

  private static Job quick(Configuration configuration) {
    return new Job(
        configuration, InstanceSource.generated(() -> Generator.pigeonhole(4, 3)), 0, TICKS);
  }

  @Test
  void givesTheRowsOfThreads() throws Exception {
    List<InstanceSource> instances = new ArrayList<>(InstanceSource.folder(mounted));
    instances.add(InstanceSource.generated(() -> Generator.pigeonhole(10, 9)));
    instances.add(InstanceSource.file(mounted.resolve("notes.txt")));
    SolverConfig own = SolverConfig.builder().restart(search -> () -> false).build();
    Experiment experiment =
        new Experiment(List.of(DEFAULT, Configuration.of("own", own)), instances, TICKS)
            .seeds(1, 2);
    assertThat(rows(experiment, SparkLab.runner(spark)))
        .isEqualTo(rows(experiment, Runner.threads(2)))
        .extracting(Row::outcome)
        .contains(
            Row.Outcome.SATISFIABLE,
            Row.Outcome.UNSATISFIABLE,
            Row.Outcome.UNKNOWN,
            Row.Outcome.FAILED);
  }

  @Test
  void goesOnWithTheFileOfThreadsWhereverTheInstancesMove() throws Exception {
    Path file = folder.resolve("results.tsv");
    List<InstanceSource> local = InstanceSource.folder(mounted);
    rows(
        new Experiment(List.of(DEFAULT), local.subList(0, 2), TICKS).resultsFile(file),
        Runner.threads(1));
    List<InstanceSource> remote = SparkLab.instances(spark, "viewfs://lab/cnf");
    assertThat(
            rows(
                new Experiment(List.of(DEFAULT), remote, TICKS).resultsFile(file),
                SparkLab.runner(spark)))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("instance")
        .isEqualTo(rows(new Experiment(List.of(DEFAULT), local, TICKS), Runner.threads(1)));
    assertThat(Files.readAllLines(file)).filteredOn(line -> line.contains("viewfs:")).hasSize(3);
  }

  @Test
  void listsFoldersFilesAndGlobs() throws IOException {
    assertThat(SparkLab.instances(spark, "viewfs://lab/cnf"))
        .map(source -> (source.name() + " in " + source.family()).replace("viewfs://lab/cnf/", ""))
        .containsExactly(
            "a1.cnf in a",
            "a2.cnf in a",
            "b [1].dimacs in b",
            "deep/er/c.cnf in deep/er",
            "p.cnf.gz in p");
    assertThat(SparkLab.instances(spark, "viewfs://lab/cnf/a*")).hasSize(2);
    assertThat(SparkLab.instances(spark, "viewfs://lab/cnf/b [1].dimacs")).hasSize(1);
    assertThatThrownBy(() -> SparkLab.instances(spark, "viewfs://lab/cnf/z*"))
        .hasMessage("viewfs://lab/cnf/z*: no such file or folder");
    assertThatThrownBy(() -> SparkLab.instances(spark, "file:" + folder))
        .hasMessageContaining("no file in this folder");
    assertThatThrownBy(() -> SparkLab.instances(spark, "nonesuch:///cnf"))
        .hasMessageContainingAll("nonesuch:///cnf", "scheme");
    Generator.pigeonhole(3, 2).write(folder.resolve("12:30.cnf"));
    assertThat(SparkLab.instances(spark, "file:" + folder).get(0).load(warning -> {}))
        .isEqualTo(Generator.pigeonhole(3, 2).toCnf());
  }

  @Test
  void aSlowJobHoldsUpNoOtherAndStopsWhenCancelled() throws Exception {
    Runner runner = SparkLab.runner(spark);
    assertThat(runner.parallelism()).isEqualTo(2);
    CompletableFuture<Row> slow = runner.submit(endless());
    STARTED.acquire();
    for (int i = 0; i < 3; i++) {
      assertThat(runner.submit(quick(DEFAULT)).get().isSolved()).isTrue();
    }
    CompletableFuture<Row> other = runner.submit(endless());
    STARTED.acquire();
    slow.cancel(true);
    STOPPED.acquire();
    assertThat(other).isNotDone();
    runner.close();
    STOPPED.acquire();
    assertThat(other).isCancelled();
    assertThatThrownBy(() -> runner.submit(endless()).get()).hasMessageContaining("closed");
    assertThat(spark.getLocalProperty("spark.job.interruptOnCancel")).isNull();
  }

  @Test
  void evolvesInGenerationsWhatThreadsEvolve() throws Exception {
    List<List<Object>> ends = new ArrayList<>();
    for (Runner runner : List.of(Runner.threads(1), SparkLab.runner(spark))) {
      try (runner) {
        Evolved evolved = evolution().synchronous(true).run(runner);
        List<Row> rows = evolved.test().rows().stream().map(Row::withoutSeconds).toList();
        ends.add(List.of(evolved.winner().text(), evolved.front().get(0).scores(), rows));
      }
    }
    assertThat(ends.get(1)).isEqualTo(ends.get(0));
  }

  @Test
  void evolutionGoesOnWhileOneEvaluationIsHeldUp() throws Exception {
    CompletableFuture<Void> othersDone = new CompletableFuture<>();
    AtomicBoolean holding = new AtomicBoolean();
    try (Runner runner = SparkLab.runner(spark)) {
      Runner oneHeldUp =
          new Runner() {
            @Override
            public CompletableFuture<Row> submit(Job job) {
              boolean candidate = job.configuration().text().orElseThrow().contains("branching=");
              return candidate && !holding.getAndSet(true)
                  ? runner.submit(job).thenCombine(othersDone, (row, released) -> row)
                  : runner.submit(job);
            }

            @Override
            public int parallelism() {
              return runner.parallelism();
            }

            @Override
            public void close() {}
          };
      Progress release =
          (stage, done, total) -> {
            if (holding.get() && done == EVALUATIONS - 1) {
              othersDone.complete(null);
            }
          };
      assertThat(evolution().onProgress(release).run(oneHeldUp).evaluations())
          .isEqualTo(EVALUATIONS);
    }
    assertThat(othersDone).isDone();
  }

  @Test
  void aJobThatCannotBeSentIsAFailedRow() throws Exception {
    Thread unsendable = Thread.currentThread();
    SolverConfig config = SolverConfig.builder().restart(search -> unsendable::isDaemon).build();
    try (Runner runner = SparkLab.runner(spark)) {
      Row row = runner.submit(quick(Configuration.of("own", config))).get();
      assertThat(row.outcome()).isEqualTo(Row.Outcome.FAILED);
      assertThat(row.detail()).contains("cannot be sent", "java.lang.Thread");
    }
  }

  @Test
  void triesAgainAfterAReadErrorOrALackOfMemoryButNotAfterBadText() throws Exception {
    try (Runner runner = SparkLab.runner(spark)) {
      for (String fault : List.of("stream", "memory", "text")) {
        for (int failures : new int[] {2, 3}) {
          LOADS.set(0);
          Row row = runner.submit(new Job(DEFAULT, new Flaky(fault, failures), 0, TICKS)).get();
          assertThat(row.isSolved()).isEqualTo(failures == 2 && !fault.equals("text"));
          assertThat(row.detail()).matches(row.isSolved() ? "" : "(?i)[^:]*:.*" + fault + ".*");
          assertThat(LOADS).hasValue(fault.equals("text") ? 1 : 3);
        }
      }
    }
  }

  @Test
  void onlyTheCommandNeedsItsModule() throws Exception {
    StringWriter out = new StringWriter();
    String[] options = {"-verbose:class", "-filter:none", "target/classes"};
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(new PrintWriter(out), new PrintWriter(out), options);
    assertThat(out.toString().lines().filter(line -> line.contains("-> org.keelsat.cli")))
        .isNotEmpty()
        .allMatch(line -> line.matches(" *org.keelsat.spark.(SparkMain|Cluster) .*"));
  }

  @Test
  void conquersCubes() throws IOException {
    try (CubeRunner runner = SparkLab.cubeRunner(spark, Generator.pigeonhole(7, 6).toCnf())) {
      Conquest answer = new CubeAndConquer().cubes(4).budget(20_000).run(runner);
      assertThat(answer.status()).isEqualTo(Status.UNSATISFIABLE);
      assertThat(answer.counters().get("cubes-over-budget")).isPositive();
    }
    Cnf planted = Generator.planted(150, 660, 3, 0.382, 1).toCnf();
    try (CubeRunner runner = SparkLab.cubeRunner(spark, planted)) {
      Conquest answer = new CubeAndConquer().cubes(16).run(runner);
      assertThat(ModelChecker.check(planted, answer.model()).isAccepted()).isTrue();
    }
  }

  @Test
  void aBatchThatFailsEndsTheRunWithItsCause() {
    SolverConfig broken =
        SolverConfig.builder()
            .restart(
                search -> {
                  throw new UnsupportedOperationException("a test's broken strategy");
                })
            .build();
    try (CubeRunner runner = SparkLab.cubeRunner(spark, Generator.pigeonhole(7, 6).toCnf())) {
      assertThatThrownBy(() -> new CubeAndConquer().cubes(1).config(broken).run(runner))
          .hasMessageContaining("broken strategy");
    }
  }

  @Test
  void theManualsJavaRuns() throws Exception {
    Path source = Files.writeString(folder.resolve("Study.java"), Manual.STUDY.text());
    String[] options = {"-proc:none", "-cp", System.getProperty("java.class.path"), source + ""};
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, options))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Object status =
          loader
              .loadClass("Study")
              .getMethod("run", JavaSparkContext.class, String.class)
              .invoke(null, spark, "viewfs://lab/cnf/p.cnf.gz");
      assertThat(status).isEqualTo(Status.UNSATISFIABLE);
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void aStoppedContextFailsTheRunnerAndMakesNoRow() throws Exception {
    try (Runner runner = SparkLab.runner(spark)) {
      CompletableFuture<Row> row = runner.submit(endless());
      STARTED.acquire();
      spark.stop();
      assertThatThrownBy(row::get).hasMessageContaining("context has stopped");
      assertThatThrownBy(() -> runner.submit(endless()).get()).hasMessageContaining("has stopped");
    }
  }
}
