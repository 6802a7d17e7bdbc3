package org.keelsat.bench.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Solver;
import org.keelsat.Technique;
import org.keelsat.bench.Invocation;
import org.keelsat.bench.loops.job.Job;
import org.keelsat.bench.loops.job.Loop;
import org.keelsat.bench.loops.job.Subject;

class LoopsCommandTest {
  @Test
  @Tag("slow")
  void reportsALoopBesideAPeerAndWithTechniquesOff() {
    Invocation run = tiny("--loop=scopes", "--solver=keelsat,logicng", "--variant=fresh");

    assertThat(run.exitCode()).as(run.toString()).isZero();
    assertThat(run.row("scopes")).startsWith("keelsat", "10", "10", "100");
    List<String> targets = Invocation.row(run.out().split("allowed growth", 2)[1], "scopes");
    assertThat(targets).doesNotContain("-").last().asString().contains("(logicng)");
  }

  @Test
  @Tag("slow")
  void everyLoopRunsOnASimplifiedSolver() {
    Invocation run = tiny("--solver=keelsat", "--variant=simplified", "--skip-techniques");

    assertThat(run.exitCode()).as(run.toString()).isZero();
    assertThat(run.out()).contains("of " + Loop.values().length + " rows");
  }

  @Test
  void aRunIsCutOffAtItsLimit() {
    Invocation run = tiny("--loop=backbone", "--variant=fresh", "--time-limit=0.001");

    assertThat(run.exitCode()).as(run.toString()).isZero();
    assertThat(run.out()).contains("cut off MISS", "1 of 1 rows miss a target");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--loop=x", "-s=x", "--variant=x", "--instances=0", "--scale=0", "--time-limit=0"})
  void refusesABadOption(String option) {
    Invocation run = Invocation.of("loops", option);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).startsWith("keelsat-bench: ").hasLineCount(1);
  }

  @Test
  void theHardPartSimplifiesAndIsNotCounted() {
    Job job = Loop.ONE_VALUE.instances(100, 1).get(0);
    Subject fresh = Subject.of(Solver.create());
    Subject simplified = Subject.of(Solver.create()).checkingModels();
    Cost expected = new Trial(job, fresh, Variant.FRESH, true).run();

    Trial trial = new Trial(job, simplified, Variant.SIMPLIFIED, true);
    Variant.SIMPLIFIED.confirm(simplified);
    Cost cost = trial.run();

    assertThat(cost.result()).isEqualTo(expected.result());
    assertThat(cost.rounds()).isEqualTo(100);
    assertThat(cost.ticks()).isPositive().isLessThan(simplified.ticks() / 2);
    assertThatThrownBy(() -> Variant.SIMPLIFIED.confirm(fresh)).hasMessageContaining("simplify");
  }

  @Test
  void marksEachMissAndNamesTheRival() {
    Series keelsat =
        new Series(
            Contender.KEELSAT,
            Variant.FRESH,
            new Cost(10, 100, 10, 50, 1),
            new Cost(90, 3000, 200, 100, 2),
            Map.of(
                Technique.MODEL_REPAIR, new Cost(30, 2500, 0, 0, 2),
                Technique.PROBING, new Cost(90, 2000, 0, 0, 2)));
    LoopResult result =
        new LoopResult(
            Loop.BLOCKING,
            10,
            List.of(keelsat, peer(Contender.SAT4J, 400, 2), peer(Contender.LOGICNG, 100, 3)));
    StringWriter out = new StringWriter();

    new TargetTable(List.of(result)).print(new PrintWriter(out));

    assertThat(Invocation.row(out.toString(), "blocking"))
        .containsExactly(
            "fresh",
            "20",
            "30.00 MISS",
            "20.00",
            "2.00",
            "1.50 (probing)",
            "3.00 (model-repair) MISS",
            "2.00 (logicng) MISS");
    assertThat(result.disagreements())
        .containsExactly("blocking at 100: logicng disagrees with keelsat");
  }

  @Test
  void theLastWholeLineOfALabelCounts() {
    assertThat(Cost.parse(List.of("n 1 2 9 4 -5;", "n 1 2 3 4 -5;", "10n 1 2 3 4 5")))
        .isEqualTo(Map.of("n", new Cost(1, 2, 3, 4, -5)));
  }

  private static Series peer(Contender peer, long nanos, long result) {
    return new Series(peer, Variant.FRESH, null, new Cost(90, 0, nanos, 0, result), Map.of());
  }

  private static Invocation tiny(String... options) {
    List<String> small = List.of("loops", "--scale=0.001", "--instances=1", "--seconds=0");
    return Invocation.of(Stream.concat(small.stream(), Stream.of(options)).toArray());
  }
}
