package org.keelsat.bench.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.bench.Invocation;

class SweepTest {
  private static Invocation sweep(String options) {
    return Invocation.of((Object[]) ("sweep " + options).split(" ", -1));
  }

  @Test
  void coversTheGridAndListsTheSlowestFirst() {
    Invocation run = sweep("--max-clauses 200 --seeds 2 --positive 0.4,1 --slow 0 --slowest 3");

    assertThat(run.exitCode()).isZero();
    // Two sizes, 19 densities and two seeds; without negative literals, all are satisfiable.
    assertThat(run.row("1.0")).startsWith("76", "76", "0", "0").endsWith("76");
    assertThat(Integer.parseInt(run.row("0.4").get(2))).isBetween(20, 56);
    assertThat(run.out()).contains("152 of 152 solves took over 0.00 s.");
    List<String> listed = run.out().lines().filter(line -> line.contains("--seed")).toList();
    assertThat(listed).hasSize(3);
    assertThat(listed.get(0)).endsWith(" " + run.row("all").get(4) + " |");
  }

  @Test
  void countsNoQuickSolveAsSlow() {
    assertThat(sweep("--max-clauses 100 --positive 0.9 --slow 9999 --time-limit 9999").out())
        .contains("0 of 57 solves");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--positive 80", "--seeds 0", "--max-clauses 99", "--slow 31", "--slowest 0"})
  void namesABadOption(String option) {
    Invocation run = sweep(option);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(option.substring(0, option.indexOf(' ')) + " must be");
  }
}
