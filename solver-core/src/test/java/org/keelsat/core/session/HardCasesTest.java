package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelsat.core.session.Fixtures.GUARD;

import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.StopReason;
import org.keelsat.Technique;
import org.keelsat.core.testing.Formulas;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.SearchView;

/** Formulas that invite quadratic work, and strategies at the edge of their contract. */
class HardCasesTest {
  private static final int FIRST = 2000;

  private record Meddler(AtomicReference<Solver> solver) implements PhaseSelector {
    @Override
    public boolean pickValue(int variable) {
      return true;
    }

    @Override
    public void onBacktrack(IntSlice literals) {
      solver.get().solve(-1);
    }
  }

  private record Overreader(SearchView search) implements PhaseSelector {
    @Override
    public boolean pickValue(int variable) {
      return search.trail().get(search.trail().size()) > 0;
    }
  }

  private record ReasonReader(SearchView search) implements RestartPolicy {
    @Override
    public boolean shouldRestart() {
      return false;
    }

    @Override
    public void onConflict(Conflict conflict) {
      for (int i = 0; i < conflict.involved().size(); i++) {
        int variable = conflict.involved().get(i);
        IntSlice reason = search.reason(variable);
        if (reason.size() > 0) {
          assertThat(IntStream.range(0, reason.size()).map(at -> reason.get(at) >> 1))
              .contains(variable);
        }
      }
    }
  }

  @Test
  void aCallFromAStrategyWhileAClauseIsAddedIsRefused() {
    AtomicReference<Solver> solver = new AtomicReference<>();
    solver.set(Solver.create(SolverConfig.builder().phase(search -> new Meddler(solver)).build()));
    solver.get().add(1, 2).solve(-1);
    assertThatIllegalStateException().isThrownBy(() -> solver.get().add(1));
  }

  @Test
  void aStrategyThatMisusesTheViewIsNamed() {
    Solver solver = Solver.create(SolverConfig.builder().phase(Overreader::new).build()).add(1, 2);
    assertThatThrownBy(solver::solve).isInstanceOf(IndexOutOfBoundsException.class);
    Fixtures.assertRefusesCalls(solver, Overreader.class.getName());
  }

  @Test
  void aReasonHasItsOwnLiteral() {
    Solver solver = Solver.create(SolverConfig.builder().restart(ReasonReader::new).build());
    solver.add(Formulas.cnf(Formulas.pigeons(8))).solve(Limits.conflicts(5000));
    assertThat(Fixtures.counter(solver, "strengthened-in-analysis")).isPositive();
  }

  @Test
  void anInterruptIsSeenBeforeManyMoreDecisions() {
    AtomicReference<Solver> solver = new AtomicReference<>();
    PhaseSelector interrupting =
        variable -> {
          solver.get().interrupt();
          return true;
        };
    solver.set(Solver.create(SolverConfig.builder().phase(search -> interrupting).build()));
    solver.get().add(IntStream.rangeClosed(1, 20_000).toArray());
    assertThat(solver.get().solve().stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(solver.get().statistics().decisions()).isLessThan(100);
  }

  @Test
  void luckyPhasesGiveUpOnALadder() {
    assertThat(addLadder(Solver.create()).solve(Limits.ticks(5_000_000)).isSatisfiable()).isTrue();
  }

  @Test
  void probingALadderKeepsToTheLimit() {
    Solver solver = Fixtures.hurried(Fixtures.only(Technique.PROBING));
    Fixtures.endless(addLadder(solver));
    solver.solve(Limits.ticks(500_000), GUARD);
    assertThat(solver.statistics().ticks()).isLessThan(1_000_000);
  }

  @Test
  void callsTooShortForARoundStillGetTheFormulaSimplified() {
    Solver solver = Solver.create().add(Formulas.cnf(Formulas.chain(FIRST, 100_000)));
    Fixtures.endless(solver);
    while (solver.statistics().conflicts() < 20_000) {
      solver.solve(Limits.ticks(200_000), GUARD);
    }
    assertThat(Fixtures.counter(solver, "eliminated-variables")).isGreaterThan(50_000);
  }

  /** Each rung implies the next through two more variables, and the last rung is false. */
  private static Solver addLadder(Solver solver) {
    int top = FIRST + 3 * 3000;
    for (int rung = FIRST; rung < top; rung += 3) {
      solver.add(-rung, rung + 1).add(-rung, rung + 2).add(-rung - 1, -rung - 2, rung + 3);
    }
    return solver.add(-top);
  }
}
