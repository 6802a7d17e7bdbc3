package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Solver;
import org.keelsat.query.Queries;

class AtomicSetsTest {
  @Property(tries = 400, seed = "24")
  void theSetsAreThoseOfTheTruthTable(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 2 + random.nextInt(9);
    Cnf.Builder builder = Cnf.builder().declareVariables(variables);
    for (int i = random.nextInt(2 * variables); i > 0; i--) {
      int[] clause = literals(random, 2 + random.nextInt(2), variables);
      builder.add(clause);
      if (random.nextInt(3) == 0) {
        builder.add(Arrays.stream(clause).map(literal -> -literal).toArray());
      }
    }
    Cnf formula = builder.build();
    int[] assumptions = literals(random, random.nextInt(2), variables);
    int[] asked = IntStream.rangeClosed(1, variables).filter(v -> random.nextInt(5) > 0).toArray();
    List<Model> models =
        IntStream.range(0, 1 << variables)
            .<Model>mapToObj(bits -> l -> ((bits >> (Math.abs(l) - 1)) & 1) == (l > 0 ? 1 : 0))
            .filter(model -> formula.firstFalseClause(model) < 0)
            .filter(model -> Arrays.stream(assumptions).allMatch(model::isTrue))
            .toList();
    Map<List<Boolean>, List<Literal>> byColumn = new LinkedHashMap<>();
    for (int variable : asked) {
      List<Boolean> column = models.stream().map(model -> model.isTrue(variable)).toList();
      byColumn.computeIfAbsent(column, key -> new ArrayList<>()).add(Literal.of(variable));
    }
    List<List<Literal>> sets = byColumn.values().stream().filter(set -> set.size() > 1).toList();

    Solver solver = Solver.create().add(formula);
    if (random.nextBoolean()) {
      // With a propagator there is no mender, so the solver answers every question.
      solver.addPropagator(model -> List.of(), 1);
    }

    assertThat(Queries.of(solver).assuming(assumptions).over(asked).atomicSets().value())
        .isEqualTo(models.isEmpty() ? Optional.empty() : Optional.of(sets));
  }

  @Test
  void aPartialAnswerHasOnlyWhatIsProven() {
    Solver solver = guardedPigeons().add(-65, 66).add(65, -66).add(-67);

    var cut = Queries.of(solver).over(1, 65, 66, 67).within(Limits.conflicts(20)).atomicSets();

    assertThat(cut.isComplete()).isFalse();
    assertThat(cut.partial().orElseThrow())
        .isSubsetOf(List.of(List.of(Literal.of(65), Literal.of(66))));
    assertThat(Queries.of(solver).over(1, 65, 66, 67).atomicSets().value().orElseThrow())
        .hasToString("[[1, 67], [65, 66]]");
  }

  /** The variables fill one word, and the search for the guard's value adds helpers beyond it. */
  @Test
  void aBackboneSurvivesHelpersThatItsOwnSolvesAdd() {
    Solver solver = guardedPigeons();

    var backbone = Queries.of(solver).over(1, 2).backbone().value();

    assertThat(backbone).contains(List.of(Literal.of(-1)));
  }

  /** Variable 1 asks for nine pigeons in seven holes. */
  private static Solver guardedPigeons() {
    Solver solver = Solver.create();
    for (int pigeon = 0; pigeon < 9; pigeon++) {
      int first = 7 * pigeon + 2;
      solver.add(IntStream.concat(IntStream.of(-1), IntStream.range(first, first + 7)).toArray());
      for (int seat = first; seat < first + 7; seat++) {
        for (int rival = seat + 7; rival <= 64; rival += 7) {
          solver.add(-seat, -rival);
        }
      }
    }
    return solver;
  }

  private static int[] literals(Random random, int count, int variables) {
    return random.ints(count, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v).toArray();
  }
}
