package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.core.testing.Formulas;
import org.keelsat.internal.Traceable;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.RestartPolicy;

/** What a tracer and the flight recorder see. */
class WatchingTest {
  @TempDir private Path folder;

  @Test
  void aTracerSeesWhatAStrategySeesAndLeavesTheSearchAlone() {
    List<String> heard = new ArrayList<>();
    SolverConfig config =
        SolverConfig.builder()
            .restart(
                search ->
                    new RestartPolicy() {
                      @Override
                      public boolean shouldRestart() {
                        return false;
                      }

                      @Override
                      public void onConflict(Conflict conflict) {
                        int free = 0;
                        for (int variable = 0; variable < search.variableCount(); variable++) {
                          free += search.isFree(variable) ? 1 : 0;
                        }
                        heard.add(conflict.glue() + " " + search.decisionLevel() + " " + free);
                      }
                    })
            .build();
    List<String> traced = new ArrayList<>();
    try (Solver plain = Solver.create(config);
        Solver watched = Solver.create(config)) {
      ((Traceable) watched)
          .trace(
              now ->
                  traced.add(
                      now.glue() + " " + now.level() + " " + (now.variables() - now.trail())));
      plain.add(Formulas.cnf(Formulas.pigeons(6))).solve();
      heard.clear();
      watched.add(Formulas.cnf(Formulas.pigeons(6))).solve();
      assertThat(traced).hasSizeGreaterThan(100).isEqualTo(heard);
      assertThat(watched.statistics().counters()).isEqualTo(plain.statistics().counters());
    }
  }

  @Test
  void theRecorderGetsEachSolveAndItsSimplifications() throws IOException {
    Path file = folder.resolve("solves.jfr");
    Statistics total;
    try (Recording recording = new Recording();
        Solver solver = Solver.create(SolverConfig.builder().preset("minisat").build())) {
      recording.start();
      solver.add(Formulas.cnf(Formulas.guarded(Fixtures.GUARD, Formulas.pigeons(11))));
      solver.solve(Limits.conflicts(3_000), Fixtures.GUARD);
      solver.solve(Limits.conflicts(3_000), -Fixtures.GUARD);
      total = solver.statistics();
      recording.dump(file);
    }
    List<RecordedEvent> solves = events(file, "org.keelsat.Solve");
    assertThat(solves)
        .map(event -> event.getString("status") + " " + event.getInt("assumptions"))
        .containsExactly("UNKNOWN 1", "SATISFIABLE 1");
    assertThat(sum(solves, "conflicts")).isEqualTo(total.conflicts());
    assertThat(sum(events(file, "org.keelsat.Simplification"), "ticks"))
        .isPositive()
        .isEqualTo(total.counters().get("simplification-ticks"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"java.base", "jdk.jfr"})
  void aJvmThatDoesNotRecordLoadsNoEvent(String modules) throws Exception {
    Path out = folder.resolve("out.txt");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules",
                modules,
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Program.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(out.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readAllLines(out))
        .contains("UNKNOWN")
        .anyMatch(line -> line.contains("simplify.Elimination "))
        .noneMatch(line -> line.contains("Flight$"));
  }

  private static List<RecordedEvent> events(Path file, String name) throws IOException {
    String thread = Thread.currentThread().getName();
    return RecordingFile.readAllEvents(file).stream()
        .filter(event -> event.getEventType().getName().equals(name))
        .filter(event -> event.getThread().getJavaName().equals(thread))
        .toList();
  }

  private static long sum(List<RecordedEvent> events, String field) {
    return events.stream().mapToLong(event -> event.getLong(field)).sum();
  }

  static final class Program {
    private Program() {}

    public static void main(String[] args) {
      try (Solver solver = Solver.create()) {
        solver.add(Formulas.cnf(Formulas.pigeons(11)));
        System.out.println(solver.solve(Limits.conflicts(3_000)).status());
      }
    }
  }
}
