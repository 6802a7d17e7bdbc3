package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelsat.core.session.Fixtures.GUARD;
import static org.keelsat.core.session.Fixtures.assertRefusesCalls;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Limits;
import org.keelsat.ProofFormat;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.StopReason;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.LearnedClauses;
import org.keelsat.spi.RestartPolicy;

/** When the user's code fails inside a call, the solver names it and answers no more. */
class FailuresTest {
  private static final Limits ENOUGH = Limits.conflicts(5000);

  private record Stubborn(int variable) implements BranchingHeuristic {
    @Override
    public int pickVariable() {
      return variable;
    }
  }

  private static final class Throwing implements RestartPolicy {
    @Override
    public boolean shouldRestart() {
      throw new ArithmeticException("no average");
    }
  }

  private static final class ThrowingOnBacktrack implements RestartPolicy {
    @Override
    public boolean shouldRestart() {
      return false;
    }

    @Override
    public void onBacktrack(IntSlice literals) {
      throw new ArithmeticException("no way back");
    }
  }

  private static final class Hasty implements DeletionPolicy {
    @Override
    public void reduce(LearnedClauses clauses) {}

    @Override
    public void onUse(LearnedClauses clauses) {
      clauses.delete(0);
    }
  }

  private static final class OffByOne implements DeletionPolicy {
    @Override
    public void reduce(LearnedClauses clauses) {
      clauses.delete(clauses.size());
    }
  }

  private static final class FullDisk extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[1], 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      throw new IOException("disk full");
    }
  }

  @Test
  void aStrategysExceptionReachesTheCallerAndLaterCallsNameIt() {
    Solver solver = endless(SolverConfig.builder().restart(search -> new Throwing()));
    assertThatThrownBy(() -> solver.solve(ENOUGH, GUARD)).isInstanceOf(ArithmeticException.class);
    assertRefusesCalls(solver, "no average", Throwing.class.getName());
    assertThatThrownBy(solver::solve).hasCauseInstanceOf(ArithmeticException.class);
    solver.interrupt();
    solver.close();
  }

  @Test
  void aStrategyMayAlsoFailWhileAClauseIsAdded() {
    Solver solver =
        Solver.create(SolverConfig.builder().restart(search -> new ThrowingOnBacktrack()).build());
    assertThatThrownBy(
            () -> {
              solver.add(1, 2).solve(-1);
              solver.add(1).solve();
            })
        .isInstanceOf(ArithmeticException.class);
    assertRefusesCalls(solver, ThrowingOnBacktrack.class.getName());
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1_000_000})
  void aHeuristicThatPicksNoFreeVariableIsNamed(int variable) {
    assertNamed(SolverConfig.builder().branching(search -> new Stubborn(variable)), Stubborn.class);
  }

  @Test
  void aPolicyThatDeletesOutsideAReductionIsNamed() {
    assertNamed(SolverConfig.builder().deletion(search -> new Hasty()), Hasty.class);
  }

  @Test
  void aPolicyThatDeletesNoClauseOfTheListIsNamed() {
    assertNamed(SolverConfig.builder().deletion(search -> new OffByOne()), OffByOne.class);
  }

  @Test
  void aFactoryThatCreatesNothingIsNamed() {
    SolverConfig config = SolverConfig.builder().phase(search -> null).build();
    assertThatIllegalStateException()
        .isThrownBy(() -> Solver.create(config))
        .withMessageContaining(FailuresTest.class.getName());
  }

  @Test
  void callsFromAListenerAreRefusedAndTheSolveGoesOn() {
    Solver solver = Fixtures.endless();
    AtomicInteger reports = new AtomicInteger();
    solver.onProgress(
        statistics -> {
          assertRefusesCalls(solver, "solving");
          assertThatIllegalStateException().isThrownBy(solver::close);
          reports.incrementAndGet();
        });
    assertThat(solver.solve(Limits.conflicts(2500), GUARD).stopReason())
        .isEqualTo(StopReason.CONFLICT_LIMIT);
    assertThat(reports).hasValue(2);
    assertThat(solver.solve(-GUARD, -1, -2).isSatisfiable()).isTrue();
  }

  @Test
  void aListenersExceptionEndsTheSolver() {
    RuntimeException thrown = new IllegalArgumentException("window closed");
    Solver solver =
        Fixtures.endless()
            .onProgress(
                statistics -> {
                  throw thrown;
                });
    assertThatThrownBy(() -> solver.solve(ENOUGH, GUARD)).isSameAs(thrown);
    assertRefusesCalls(solver, "window closed");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5000})
  void aProofThatCannotBeWrittenEndsTheSolver(int conflicts) {
    Solver solver = Fixtures.endless(Solver.create().writeProof(new FullDisk(), ProofFormat.TEXT));
    assertThatThrownBy(() -> solver.solve(Limits.conflicts(conflicts), GUARD))
        .isInstanceOf(UncheckedIOException.class)
        .hasRootCauseMessage("disk full");
    assertRefusesCalls(solver, "proof", "disk full");
    solver.close();
  }

  private static Solver endless(SolverConfig.Builder config) {
    return Fixtures.endless(Solver.create(config.build()));
  }

  private static void assertNamed(SolverConfig.Builder config, Class<?> culprit) {
    Solver solver = endless(config);
    assertThatThrownBy(() -> solver.solve(ENOUGH, GUARD)).hasMessageContaining(culprit.getName());
    assertRefusesCalls(solver, culprit.getName());
  }
}
