package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelsat.ProofFormat;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.ForwardChecker;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.LearnedClauses;

/** What the solver does with the stream that it writes a proof to. */
class ProofStreamTest {
  private static final class Recording extends ByteArrayOutputStream {
    final List<String> events = new ArrayList<>();

    @Override
    public void flush() {
      events.add("flush");
    }

    @Override
    public void close() {
      events.add("close");
    }
  }

  /** Deletes all it is shown, reasons included, at intervals that grow so that the search ends. */
  private static final class Forgetful implements DeletionPolicy {
    @Override
    public boolean shouldReduce(long conflicts, long reductions) {
      return conflicts > reductions;
    }

    @Override
    public void reduce(LearnedClauses clauses) {
      for (int i = 0; i < clauses.size(); i++) {
        clauses.delete(i);
      }
    }
  }

  private final Recording out = new Recording();

  @Test
  void itIsFlushedByEachSolveAndByCloseButNeverClosed() {
    try (Solver solver = Solver.create().writeProof(out, ProofFormat.TEXT)) {
      solver.add(1, 2).solve();
      assertThat(out.events).containsExactly("flush");
      solver.solve(-1, -2);
    }
    assertThat(out.events).containsExactly("flush", "flush", "flush");
  }

  @Test
  void aProofStartsOnceAndBeforeTheFirstClause() {
    Solver late = Solver.create().add(1, 2);
    Solver writing = Solver.create().writeProof(new ByteArrayOutputStream(), ProofFormat.TEXT);
    for (Solver solver : List.of(late, writing)) {
      assertThatIllegalStateException().isThrownBy(() -> solver.writeProof(out, ProofFormat.TEXT));
      assertThat(solver.add(3).add(-3).solve().isUnsatisfiable()).isTrue();
    }
    assertThat(out.size()).isZero();
  }

  @ParameterizedTest
  @EnumSource(ProofFormat.class)
  void aProofChecksWhenEveryLearnedClauseIsDeleted(ProofFormat format) {
    List<int[]> clauses = Formulas.guarded(Integer.MAX_VALUE, Formulas.pigeons(5));
    Solver solver =
        Fixtures.hurried(SolverConfig.builder().deletion(search -> new Forgetful()))
            .writeProof(out, format)
            .add(Formulas.cnf(clauses));
    int[] failed = Fixtures.failed(solver.solve(Integer.MAX_VALUE));
    ForwardChecker checker = new ForwardChecker(format);
    clauses.forEach(checker::addGiven);
    assertThat(checker.refutes(failed)).isFalse();
    checker.checkSteps(out.toByteArray());
    assertThat(checker.refutes(failed)).isTrue();
    assertThat(Fixtures.counter(solver, "deleted-clauses")).isPositive();
  }
}
