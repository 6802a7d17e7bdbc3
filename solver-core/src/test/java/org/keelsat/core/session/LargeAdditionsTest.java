package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.Status;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.Oracle;

/** Additions so large that the watches move to a new array, and soon outgrow the cache. */
class LargeAdditionsTest {
  @ParameterizedTest
  @ValueSource(longs = {5_000, Long.MAX_VALUE})
  void noClauseIsLostAlsoWhenLimitsStopTheAttaching(long ticks) {
    List<int[]> clauses = Formulas.planted(40_000, 100_000, 1);
    Solver solver = Solver.create();
    int added = 0;
    for (int end : new int[] {10, 8_000, 30_000, 30_100, 100_000}) {
      solver.add(Formulas.cnf(clauses.subList(added, end)));
      added = end;
      Result result;
      do {
        result = solver.solve(Limits.ticks(ticks));
      } while (result.status() == Status.UNKNOWN);
      Oracle.assertSatisfies(result.model(), clauses.subList(0, end));
    }
    for (int i = 0; i < added; i += 5_000) {
      int[] clause = clauses.get(i);
      assertThat(solver.solve(-clause[0], -clause[1], -clause[2]).isUnsatisfiable()).isTrue();
    }
  }

  /** The first clause's numbers are too large for an array, until a whole formula has them. */
  @ParameterizedTest
  @ValueSource(ints = {0, 20_000})
  void aVariableThatWasNamedAloneIsTheSameInAFormula(int declared) {
    int far = 2_000_000_000;
    Solver solver = Solver.create().add(-20_000, far);
    Result before = solver.solve(20_000);
    Cnf.Builder chain = Cnf.builder().declareVariables(declared);
    Formulas.chain(1, 20_000).forEach(chain::add);
    solver.add(chain.build());
    assertThat(solver.solve(1, -far).isUnsatisfiable()).isTrue();
    solver.add(Cnf.builder().add(-far, -10_000, 30_000).build());
    assertThat(solver.solve(1, -30_000).isUnsatisfiable()).isTrue();
    assertThat(solver.solve(10_001, -30_000).model().isTrue(-10_000)).isTrue();
    assertThat(List.of(-1, 20_000, far)).allMatch(before.model()::isTrue);
  }

  /** Each call lays out, attaches or orders one stretch, and new clauses come in between. */
  @Test
  void callsThatMustStopAtOnceStillAddUp() {
    int last = 30_000;
    List<int[]> chain = Formulas.chain(1, last);
    List<int[]> clauses = new ArrayList<>(Formulas.planted(20_000, 20_000, 2));
    clauses.replaceAll(
        clause -> Arrays.stream(clause).map(l -> l + last * Integer.signum(l)).toArray());
    clauses.addAll(chain.subList(0, last - 100));
    Solver solver = Solver.create().add(Formulas.cnf(clauses));
    List<Long> ticks = new ArrayList<>();
    for (int[] link : chain.subList(last - 100, chain.size())) {
      assertThat(solver.solve(Limits.ticks(0)).status()).isEqualTo(Status.UNKNOWN);
      ticks.add(solver.statistics().ticks());
      solver.add(link);
      clauses.add(link);
    }
    assertThat(ticks.get(5)).as("ticks while the layout is under way").isZero();
    assertThat(ticks.get(50)).as("ticks once all is attached").isGreaterThan(2L * last);
    assertThat(solver.solve(1, -last).isUnsatisfiable()).isTrue();
    Oracle.assertSatisfies(solver.solve(1).model(), clauses);
  }
}
