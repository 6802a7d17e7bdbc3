package org.keelsat.alloy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.FutureTask;
import kodkod.engine.satlab.ResolutionTrace;
import kodkod.engine.satlab.SATAbortedException;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATProver;
import kodkod.engine.satlab.SATSolver;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KodkodTest {
  @Property(tries = 40, seed = "1")
  void aCoreOfAnyClausesIsUnsatisfiable(@ForAll long seed) {
    Random random = new Random(seed);
    SATProver prover = (SATProver) new KeelSatProverFactory().instance();
    prover.addVariables(30);
    while (prover.solve()) {
      assertThatThrownBy(prover::proof).isInstanceOf(IllegalStateException.class);
      prover.addClause(clause(random, 1 + random.nextInt(3), 30));
    }
    ResolutionTrace trace = prover.proof();
    SATSolver judge = SATFactory.DEFAULT.instance();
    judge.addVariables(30);
    trace.iterator(trace.core()).forEachRemaining(clause -> judge.addClause(clause.toArray()));
    assertThat(judge.solve()).isFalse();
    assertThat(trace.axioms().size()).isEqualTo(prover.numberOfClauses());
  }

  @Test
  void anInterruptOrFreeStopsASolve() throws InterruptedException {
    Random random = new Random(1);
    SATSolver solver = new KeelSatFactory().instance();
    solver.addVariables(1000);
    for (int i = 0; i < 4500; i++) {
      solver.addClause(clause(random, 3, 1000));
    }
    Thread.currentThread().interrupt();
    assertThatThrownBy(solver::solve).isInstanceOf(SATAbortedException.class);
    assertThat(Thread.interrupted()).isTrue();

    FutureTask<Boolean> solve = new FutureTask<>(solver::solve);
    Thread thread = new Thread(solve);
    thread.start();
    while (thread.isAlive()
        && Arrays.stream(thread.getStackTrace())
            .noneMatch(frame -> frame.getMethodName().equals("decide"))) {
      thread.join(1);
    }
    solver.free();
    assertThatThrownBy(solve::get)
        .cause()
        .isInstanceOf(SATAbortedException.class)
        .hasMessageContaining("stopped");
  }

  private static int[] clause(Random random, int size, int variables) {
    return random
        .ints(1, variables + 1)
        .distinct()
        .limit(size)
        .map(v -> random.nextBoolean() ? v : -v)
        .toArray();
  }
}
