package org.keelsat.bench.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class StandingsTest {
  private final Standings standings = new Standings(List.of("us", "peer"), 30);

  @Test
  void scoresAsWorkedOutByHand() {
    standings.add("a", List.of(run(Outcome.SAT, 3), run(Outcome.SAT_UNCHECKED, 1)), null);
    standings.add("b", List.of(run(Outcome.UNSAT, 0), run(Outcome.TIMEOUT, 30)), Outcome.UNSAT);

    assertThat(standings.problems()).isEmpty();
    assertThat(standings.solvedSeconds(0)).containsExactly(0, 3);
    assertThat(standings.par2(0)).isEqualTo(1.5);
    assertThat(standings.par2(1)).isEqualTo(30.5);
    assertThat(standings.timeRatio(1)).isCloseTo(Math.sqrt(4.0 / 2 / 61), within(1e-12));
  }

  @Test
  void wordAgainstWordSolvesNothing() {
    standings.add("a", List.of(run(Outcome.SAT_UNCHECKED, 1), run(Outcome.UNSAT, 1)), null);

    assertThat(standings.problems()).hasSize(2).allMatch(text -> text.contains("disagrees"));
    assertThat(standings.solvedSeconds(0)).isEmpty();
    assertThat(standings.solvedSeconds(1)).isEmpty();
  }

  @Test
  void checkedModelOutweighsTheExpectedResult() {
    standings.add("a", List.of(run(Outcome.SAT, 1), run(Outcome.TIMEOUT, 30)), Outcome.UNSAT);

    assertThat(standings.problems()).singleElement().asString().contains("expected to be UNSAT");
    assertThat(standings.solvedSeconds(0)).hasSize(1);
  }

  private static Run run(Outcome outcome, double seconds) {
    return new Run(outcome, seconds, "");
  }
}
