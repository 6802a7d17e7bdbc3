package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.session.Fixtures.counter;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.Technique;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.testing.Formulas;
import org.keelsat.internal.encode.Output;
import org.keelsat.internal.encode.Sums;
import org.keelsat.internal.kernel.Kernel;

class NativeSumsTest {
  private static final Limits BRIEF = Limits.ticks(5_000_000);

  /** Each of 42 duties needs one of 10 nurses, who take at most so many. */
  private static Solver nurses(Solver solver, int most) {
    for (int duty = 0; duty < 42; duty++) {
      solver.add(IntStream.rangeClosed(10 * duty + 1, 10 * duty + 10).toArray());
    }
    for (int nurse = 1; nurse <= 10; nurse++) {
      solver.addAtMost(
          most, IntStream.iterate(nurse, variable -> variable + 10).limit(42).toArray());
    }
    return solver;
  }

  @Test
  void cuttingPlanesRefuteACountingArgument() {
    Solver without =
        Solver.create(SolverConfig.builder().disable(Technique.CUTTING_PLANES).build());
    Solver threaded = Solver.create(SolverConfig.builder().threads(2).build());

    assertThat(nurses(Solver.create(), 4).solve(BRIEF).isUnsatisfiable()).isTrue();
    assertThat(nurses(threaded, 4).solve(BRIEF).isUnsatisfiable()).isTrue();
    assertThat(nurses(without, 4).solve(BRIEF).status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void theyGiveACoreUnderAssumptionsAndInAScope() {
    Solver solver = nurses(Solver.create().push(), 5);
    int[] absent =
        IntStream.range(0, 42)
            .flatMap(duty -> IntStream.of(-(10 * duty + 1), -(10 * duty + 2)))
            .toArray();
    Result result =
        solver.solve(BRIEF, IntStream.concat(IntStream.of(999), IntStream.of(absent)).toArray());

    assertThat(Fixtures.failed(result)).isNotEmpty().doesNotContain(999);
    assertThat(solver.solve(BRIEF).isSatisfiable()).isTrue();
    assertThat(solver.pop().solve(absent).isSatisfiable()).isTrue();
  }

  @Test
  void groupsAreRecoveredOnlyInAFormulaWithCounts() {
    Solver plain = Solver.create().add(Formulas.cnf(Formulas.pigeons(20)));
    Solver counting = plain.copy().addAtMost(2, 1001, 1002, 1003, 1004, 1005);

    assertThat(counting.solve(BRIEF).isUnsatisfiable()).isTrue();
    assertThat(counter(counting, "recovered-groups")).isEqualTo(20);
    assertThat(plain.solve(BRIEF).status()).isEqualTo(Status.UNKNOWN);
    assertThat(counter(plain, "cutting-conflicts")).isZero();
  }

  @Test
  void halfOfManyTakesLinearWorkAndNoClause() {
    Workspace workspace = new Workspace(SolverConfig.builder().build(), Pace.NORMAL);
    Solver solver =
        new Session(workspace).addExactly(50_000, IntStream.rangeClosed(1, 100_000).toArray());

    assertThat(
            Arrays.stream(solver.solve(BRIEF).model().toDimacs())
                .filter(literal -> literal > 0)
                .count())
        .isEqualTo(50_000);
    assertThat(workspace.scopes.words()).isZero();
  }

  @Test
  void aSumIsEncodedOnceManyCallsHaveMissedRepair() {
    Solver solver =
        Solver.create()
            .add(Formulas.cnf(Formulas.planted(2000, 4000, 1)))
            .addAtMost(20, IntStream.rangeClosed(1, 100).toArray());
    solver.solve();
    assertThat(counter(solver, "encoded-sums") + counter(solver, "late-encodings")).isZero();

    IntStream.rangeClosed(1, 1000).forEach(solver::solve);

    assertThat(counter(solver, "late-encodings")).isEqualTo(1);
    assertThat(counter(solver, "repaired-models")).isGreaterThan(500);
  }

  @Test
  void weightsOfAnySizeHaveTheModelsThatArithmeticGives() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int bits = List.of(5, 58, 62, 63, 64, 130).get(round % 6);
      int[] literals =
          random
              .ints(1 + random.nextInt(8), 1, 7)
              .map(v -> random.nextBoolean() ? v : -v)
              .toArray();
      BigInteger[] weights = new BigInteger[literals.length];
      Arrays.setAll(
          weights, i -> new BigInteger(bits, random).subtract(new BigInteger(bits, random)));
      IntFunction<BigInteger> value =
          row ->
              IntStream.range(0, literals.length)
                  .filter(i -> RandomFormulas.holds(literals[i], row))
                  .mapToObj(i -> weights[i])
                  .reduce(BigInteger.ZERO, BigInteger::add);
      BigInteger min = value.apply(random.nextInt(64)).add(BigInteger.valueOf(random.nextInt(2)));
      BigInteger max =
          value.apply(random.nextInt(64)).subtract(BigInteger.valueOf(random.nextInt(2)));
      Solver solver = Fixtures.hurried(SolverConfig.builder().tune("encoded-size", 0));
      Kernel.call(
          solver,
          Limits.none(),
          kernel -> {
            Sums.require(
                new Output(kernel, Output.ALWAYS), kernel.literals(literals), weights, min, max);
            return kernel;
          });

      assertThat(solver.models(1, 2, 3, 4, 5, 6).count())
          .isEqualTo(
              IntStream.range(0, 64)
                  .mapToObj(value)
                  .filter(sum -> sum.compareTo(min) >= 0 && sum.compareTo(max) <= 0)
                  .count());
    }
  }

  @Test
  void aTighterBoundTakesThePlaceOfTheLast() {
    Workspace workspace = new Workspace(SolverConfig.builder().build(), Pace.NORMAL);
    Solver solver = new Session(workspace);
    int[] all = IntStream.rangeClosed(1, 400).toArray();
    IntStream.range(0, 100).forEach(round -> solver.addAtMost(200 - round, all));
    solver.push().addAtMost(50, all).pop();

    assertThat(workspace.sums.natives()).hasSize(1);
    assertThat(solver.solve(Arrays.copyOf(all, 101)).isSatisfiable()).isTrue();
    assertThat(solver.solve(Arrays.copyOf(all, 102)).isUnsatisfiable()).isTrue();
  }
}
