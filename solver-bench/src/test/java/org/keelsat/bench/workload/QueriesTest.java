package org.keelsat.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.bench.BruteForce;
import org.keelsat.bench.Invocation;
import org.keelsat.bench.workload.Comparison.Timing;

class QueriesTest {
  @TempDir Path folder;

  /** The values were computed from the definition, with unbounded integers. */
  @Test
  void drawsTheDefinedQueries() {
    Query[] queries = Query.sequence(3, 1000);

    assertThat(queries[0].assumptions).containsExactly(-154, -197, -871, 35, 796, 131, -903);
    assertThat(queries[1].assumptions).containsExactly(-747, 124);
    assertThat(queries[2].assumptions).containsExactly(-453, 401, 35);
    assertThat(Arrays.stream(Query.sequence(100, 3)).map(query -> query.variableToRead))
        .containsOnly(1, 2, 3);
  }

  @Test
  void everySolverCountsAsBruteForceDoes() throws IOException {
    // The header's 9 is not the workload's n, which is 6.
    Files.writeString(folder.resolve("m.cnf"), "p cnf 9 3\n-1 2 0\n-2 3 4 0\n-4 -6 0\n");
    int count = 0;
    for (Query query : Query.sequence(200, 6)) {
      List<int[]> clauses =
          new ArrayList<>(List.of(new int[] {-1, 2}, new int[] {-2, 3, 4}, new int[] {-4, -6}));
      Arrays.stream(query.assumptions).forEach(literal -> clauses.add(new int[] {literal}));
      count += BruteForce.hasModel(clauses, 6) ? 1 : 0;
    }
    Path table = Files.writeString(folder.resolve("t.tsv"), "file\texpected\nm.cnf\t" + count);

    Invocation run =
        Invocation.of("queries", folder, "--queries=200", "--repeats=2", "--expected", table);

    assertThat(run.exitCode()).as(run.toString()).isZero();
    assertThat(run.row("m.cnf")).startsWith(String.valueOf(count));
    assertThat(run.runs()).isEqualTo(6);
    assertThat(run.out()).contains("Geometric mean");
  }

  @Test
  void reportsARunThatFails() throws IOException {
    Files.writeString(folder.resolve("m.cnf"), "p cnf 0 0\n");

    Invocation run = Invocation.of("queries", folder, "-s", "sat4j");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("m.cnf: sat4j: exit code 1: the formula has no variable");
  }

  @Test
  void comparesMediansWithTheFasterPeer() {
    Comparison report = new Comparison(Workload.QUERIES, List.of("us", "p", "q"), 60);
    report.add("a", Map.of("us", runs(9, 1, 2), "p", runs(4), "q", runs(8)), "1");
    report.add("b", Map.of("us", runs(1), "p", runs(16), "q", runs(8)), null);

    assertThat(report.problems()).isEmpty();
    assertThat(Invocation.row(text(report), "a"))
        .containsExactly("1", "2.00", "4.00", "8.00", "0.50");
    assertThat(text(report)).contains("ratios 0.25, worst 0.50");
  }

  @Test
  void noticesOtherAnswersWithTheSameCountAndAnotherCount() {
    Comparison report = new Comparison(Workload.QUERIES, List.of("us", "p"), 60);
    report.add("a", Map.of("us", runs(1), "p", List.of(new Timing(1, "US"))), null);
    report.add("b", Map.of("us", runs(1), "p", runs(1)), "2");

    assertThat(report.problems())
        .contains("a: p: differs from us at query 1", "b: us: 1 satisfiable, but 2 expected");
    assertThat(text(report)).doesNotContain("Geometric mean");
  }

  @Test
  void aPeerThatTimesOutIsNoProblemAndWholeProcessesGetASecondAdded() {
    Comparison report = new Comparison(Workload.INCREMENTAL, List.of("us", "p", "q"), 60);
    report.add("a", Map.of("us", runs(1), "p", runs(), "q", runs(7)), "SU");

    assertThat(report.problems()).isEmpty();
    assertThat(Invocation.row(text(report), "a"))
        .containsExactly("SU", "1.00", "time-out", "7.00", "0.25");
  }

  private static List<Timing> runs(double... seconds) {
    return Arrays.stream(seconds).mapToObj(time -> new Timing(time, "SU")).toList();
  }

  private static String text(Comparison report) {
    StringWriter text = new StringWriter();
    report.print(new PrintWriter(text));
    return text.toString();
  }
}
