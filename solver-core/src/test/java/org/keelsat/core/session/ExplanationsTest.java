package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Solver;
import org.keelsat.StopReason;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.query.Explanations;
import org.keelsat.query.Outcome;
import org.keelsat.query.Rules;

class ExplanationsTest {
  private static final Formula GUARD = Formula.of(Fixtures.GUARD);

  private final Solver solver = Fixtures.endless();
  private final Rules<String> rules = Rules.of(Logic.of(solver));

  @Test
  void aStoppedQuestionIsNeverWholeAndLeavesTheSolverUsable() {
    solver.push();
    rules.add("hard", GUARD);
    List<Function<Limits, Outcome<?>>> questions =
        List.of(
            rules::conflict,
            rules::repair,
            limits -> Explanations.minimalFailedAssumptions(solver, limits, Literal.of(2000)));
    for (Function<Limits, Outcome<?>> question : questions) {
      solver.onProgress(statistics -> {});
      checkStopped(question.apply(Limits.conflicts(50)), StopReason.CONFLICT_LIMIT);
      checkStopped(question.apply(Limits.time(Duration.ofMillis(10))), StopReason.TIME_LIMIT);
      solver.onProgress(statistics -> solver.interrupt());
      checkStopped(question.apply(Limits.none()), StopReason.INTERRUPTED);
    }
    solver.pop();
    assertThat(rules.conflict(Limits.none(), -Fixtures.GUARD).value()).isEmpty();
  }

  @Test
  void aConflictThatCannotBeShrunkInTimeIsStillOne() {
    rules.add("on", GUARD).add("idle", Formula.of(2000)).add("off", GUARD.not());
    Outcome<Optional<List<String>>> outcome = rules.conflict(Limits.conflicts(100));
    checkStopped(outcome, StopReason.CONFLICT_LIMIT);
    assertThat(outcome.partial()).contains(List.of("on", "off"));
  }

  @Test
  void rulesHoldInACopy() {
    rules.add("off", GUARD.not());
    assertThat(solver.copy().solve(Limits.conflicts(9), Fixtures.GUARD).isUnsatisfiable()).isTrue();
  }

  @Test
  void badAssumptionsAreRefusedAndChangeNothing() {
    assertThatIllegalArgumentException().isThrownBy(() -> rules.repair(Limits.none(), 5000, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Explanations.minimalFailedAssumptions(solver, Limits.none(), 5000, 0));
    assertThat(solver.newVariable().variable()).isEqualTo(Fixtures.GUARD + 1);
  }

  private static void checkStopped(Outcome<?> outcome, StopReason reason) {
    assertThat(outcome.stopReason()).isEqualTo(reason);
    assertThatIllegalStateException().isThrownBy(outcome::value);
  }
}
