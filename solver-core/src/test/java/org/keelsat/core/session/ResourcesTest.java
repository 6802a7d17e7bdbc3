package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.session.Fixtures.GUARD;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.core.testing.Formulas;

/** The memory, threads and work that a solver takes from its host. */
class ResourcesTest {
  @TempDir private Path folder;

  /** Watches a solver's engine through the view that its strategies get. */
  private final List<WeakReference<Object>> engines = new ArrayList<>();

  @Test
  void variableTwoBillionFitsASmallHeap() throws IOException, InterruptedException {
    assertThat(runInSmallHeap("big-numbers")).containsExactly("true false 2000000001");
  }

  @Test
  void afterRunningOutOfMemoryTheSolverNamesThatAndFreesIt()
      throws IOException, InterruptedException {
    assertThat(runInSmallHeap("out-of-memory"))
        .satisfiesExactly(
            another -> assertThat(another).isEqualTo("SATISFIABLE"),
            refusal -> assertThat(refusal).contains("unusable", "OutOfMemoryError"));
  }

  @Test
  void aThousandTimedSolvesStartNoThreadAndPrintNothing() throws IOException, InterruptedException {
    assertThat(runInSmallHeap("timed-solves")).containsExactly("0 threads started");
  }

  @Test
  @Tag("slow")
  void retiredSelectorsDoNotFillASmallHeap() throws IOException, InterruptedException {
    assertThat(runInSmallHeap("retired-selectors")).containsExactly("100000 refuted");
  }

  /** {@code -Dkeelsat.calls=N} makes it longer. */
  @Test
  @Tag("slow")
  void aLongLifeNeitherSlowsDownNorFillsASmallHeap() throws IOException, InterruptedException {
    List<String> tenths =
        runInSmallHeap("many-calls", System.getProperty("keelsat.calls", "20000"));
    tenths.forEach(System.out::println);
    List<Long> ticks = tenths.stream().map(line -> Long.valueOf(line.split(" ", 2)[0])).toList();
    assertThat(ticks).hasSize(10).allMatch(tenth -> tenth < 1.3 * ticks.get(0));
  }

  @Test
  void aDroppedSolverIsCollectedThoughItsResultIsKept() {
    Result result = watched().solve(Limits.time(Duration.ofDays(1)), -GUARD);
    assertEngineIsCollected();
    assertThat(result.model().isTrue(-GUARD)).isTrue();
  }

  @Test
  void aClosedSolverReleasesItsEngine() {
    Solver solver = watched();
    solver.solve(-GUARD);
    solver.close();
    assertEngineIsCollected();
    Fixtures.assertRefusesCalls(solver, "closed");
  }

  @Test
  void theWorkOfTinyCallsDoesNotGrowWithTheFormula() {
    assertThat(ticksOfQueries(50_000)).isLessThan(3 * ticksOfQueries(500));
  }

  /** Asks satisfiable and unsatisfiable questions about a corner of a loose formula. */
  private static long ticksOfQueries(int variables) {
    Solver solver = Solver.create().add(Formulas.cnf(Formulas.planted(variables, variables, 1)));
    solver.add(Formulas.cnf(Formulas.chain(variables + 1, variables + 10)));
    long before = 0;
    for (int query = -20; query < 200; query++) {
      before = query == 0 ? solver.statistics().ticks() : before;
      int link = variables + 1 + Math.floorMod(query, 9);
      assertThat(solver.solve(link, -(variables + 10)).isUnsatisfiable()).isTrue();
      assertThat(solver.solve(query % 2 == 0 ? link : -link).isSatisfiable()).isTrue();
    }
    return solver.statistics().ticks() - before;
  }

  private Solver watched() {
    SolverConfig.Builder config =
        SolverConfig.builder()
            .restart(
                search -> {
                  engines.add(new WeakReference<>(search));
                  return () -> false;
                });
    return Fixtures.endless(Solver.create(config.build()));
  }

  private void assertEngineIsCollected() {
    for (int tries = 0; tries < 20 && engines.get(0).get() != null; tries++) {
      System.gc();
    }
    assertThat(engines.get(0).get()).isNull();
  }

  private List<String> runInSmallHeap(String... program) throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx64m",
            "-ea",
            "-cp",
            System.getProperty("java.class.path"),
            SmallHeapPrograms.class.getName());
    command.command().addAll(List.of(program));
    // A JVM announces these variables on standard error.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(command.environment()::remove);
    Process process = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(20, TimeUnit.MINUTES)).as("the program ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    return Files.readAllLines(output);
  }
}
