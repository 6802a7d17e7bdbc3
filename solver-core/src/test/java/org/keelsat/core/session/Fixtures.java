package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.OutputStream;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.keelsat.Literal;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.testing.Formulas;

/** Solvers in the states that the tests of the contracts start from. */
final class Fixtures {
  /** While this is assumed, an {@link #endless} solver searches until it is stopped. */
  static final int GUARD = 1000;

  private Fixtures() {}

  /** A solver that simplifies, reduces and switches modes within its first few conflicts. */
  static Solver hurried(SolverConfig.Builder config) {
    return new Session(config.build(), new Pace(0.001));
  }

  static SolverConfig.Builder only(Technique... techniques) {
    SolverConfig.Builder config = SolverConfig.builder();
    List.of(Technique.values()).forEach(config::disable);
    List.of(techniques).forEach(config::enable);
    return config;
  }

  static Solver endless() {
    return endless(Solver.create());
  }

  static Solver endless(Solver empty) {
    return empty.add(Formulas.cnf(Formulas.guarded(GUARD, Formulas.pigeons(14))));
  }

  static long counter(Solver solver, String name) {
    assertThat(solver.statistics().counters()).containsKey(name);
    return solver.statistics().counters().get(name);
  }

  static int[] failed(Result result) {
    return result.failedAssumptions().stream().mapToInt(Literal::toDimacs).toArray();
  }

  /** Tries every call but {@code close} and {@code interrupt}. */
  static void assertRefusesCalls(Solver solver, String... messageParts) {
    List<ThrowingCallable> calls =
        List.of(
            solver::newVariable,
            () -> solver.add(1, 2),
            () -> solver.add(Formulas.cnf(List.of())),
            solver::solve,
            solver::statistics,
            () -> solver.onProgress(statistics -> {}),
            () -> solver.writeProof(OutputStream.nullOutputStream(), ProofFormat.TEXT));
    for (ThrowingCallable call : calls) {
      assertThatIllegalStateException().isThrownBy(call).withMessageContainingAll(messageParts);
    }
  }
}
