package org.keelsat.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.Solver;

class PairwiseTest {
  @Property(tries = 300, seed = "6")
  void theRowsAreModelsAndHaveEveryPairOfTheTruthTable(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 1 + random.nextInt(11);
    Cnf formula =
        random.nextBoolean()
            ? Formulas.mixed(random, variables)
            : Formulas.threeSat(random, variables, 3 * variables);
    int[] onto = Formulas.someOf(random, variables);
    Set<List<Integer>> models = Formulas.models(formula, onto);

    List<List<Integer>> rows =
        Pairwise.sample(Projection.of(formula).onto(onto), random).stream()
            .map(Formulas::listed)
            .toList();

    assertThat(rows).allMatch(models::contains);
    assertThat(rows.isEmpty()).isEqualTo(models.isEmpty());
    assertThat(pairs(rows.stream())).isEqualTo(pairs(models.stream()));
  }

  @Property(tries = 4, seed = "7")
  void aSolverRefutesEveryPairThatTheRowsLack(@ForAll long seed) {
    Random random = new Random(seed);
    Cnf formula =
        seed % 2 == 0 ? Formulas.featureModel(random, 90) : Formulas.threeSat(random, 60, 215);
    Solver solver = Solver.create().add(formula);

    List<Model> rows =
        Pairwise.sample(Projection.of(solver), random, Limits.ticks(20_000_000)).orElseThrow();

    assertThat(rows).allMatch(row -> formula.firstFalseClause(row) < 0);
    Set<List<Integer>> covered = pairs(rows.stream().map(Formulas::listed));
    int last = formula.variableCount();
    for (int first = -last; first <= last; first++) {
      for (int second = first; second <= last; second++) {
        if (first != 0 && second != 0 && !covered.contains(List.of(first, second))) {
          assertThat(solver.solve(first, second).isUnsatisfiable()).isTrue();
        }
      }
    }
  }

  /** Kleitman and Spencer's formula gives 8 rows as the fewest for 35 free variables. */
  @Test
  void freeVariablesNeedFewRowsAndTheSeedDecidesWhich() {
    Projection free = Projection.of(Cnf.builder().declareVariables(35).build());

    List<Model> rows = Pairwise.sample(free, new Random(1));

    assertThat(rows).hasSizeBetween(8, 12).isEqualTo(Pairwise.sample(free, new Random(1)));
    assertThat(pairs(rows.stream().map(Formulas::listed))).hasSize(70 * 69);
  }

  @Test
  void tooManyVariablesAreRefusedBeforeAnyPairIsStored() {
    Projection wide = Projection.of(Cnf.builder().declareVariables(1_000_000).build());

    assertThatThrownBy(() -> Pairwise.sample(wide, new Random(1))).hasMessageContaining("heap");
  }

  private static Set<List<Integer>> pairs(Stream<List<Integer>> rows) {
    return rows.flatMap(row -> row.stream().flatMap(a -> row.stream().map(b -> List.of(a, b))))
        .collect(Collectors.toSet());
  }
}
