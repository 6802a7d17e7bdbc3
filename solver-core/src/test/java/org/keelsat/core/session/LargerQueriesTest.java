package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Solver;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.testing.Oracle;
import org.keelsat.core.testing.RandomConfigs;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.query.Outcome;
import org.keelsat.query.Queries;
import org.keelsat.query.Rules;

/**
 * Checks against Sat4j the questions that are large enough for mending and solving to alternate.
 */
class LargerQueriesTest {
  private static final int VARIABLES = 40;

  @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF)
  void aBackboneHasJustTheForcedLiterals(@ForAll Random random) {
    List<int[]> clauses = clauses(random, 90 + random.nextInt(40));
    Solver solver = new Session(RandomConfigs.next(random), new Pace(0.001));
    clauses.forEach(solver::add);
    int assumed = literal(random);
    Optional<List<Literal>> forced =
        Optional.of(
                IntStream.rangeClosed(1, VARIABLES)
                    .flatMap(variable -> IntStream.of(variable, -variable))
                    .filter(literal -> !Oracle.isSatisfiable(clauses, assumed, -literal))
                    .mapToObj(Literal::of)
                    .toList())
            .filter(any -> Oracle.isSatisfiable(clauses, assumed));
    Queries queries = Queries.of(solver).assuming(assumed);

    Outcome<Optional<List<Literal>>> early = queries.within(limits(random)).backbone();

    assertThat(early.partial().orElse(List.of())).isSubsetOf(forced.orElse(List.of()));
    assertThat(early.isComplete() ? early.value() : forced).isEqualTo(forced);
    assertThat(queries.backbone().value()).isEqualTo(forced);
  }

  @Property(tries = 8, seed = "2", shrinking = ShrinkingMode.OFF)
  void conflictsAndRepairsAreMinimal(@ForAll Random random) {
    List<int[]> clauses = clauses(random, 200);
    Solver solver = new Session(RandomConfigs.next(random), new Pace(0.001));
    Rules<int[]> rules = Rules.of(Logic.of(solver));
    for (int[] clause : clauses) {
      rules.add(
          clause, Arrays.stream(clause).mapToObj(Formula::of).reduce(Formula::or).orElseThrow());
    }
    for (Limits limits : List.of(limits(random), Limits.none())) {
      checkConflict(rules.conflict(limits));
      checkRepair(rules.repair(limits), clauses);
    }
  }

  private static void checkConflict(Outcome<Optional<List<int[]>>> outcome) {
    outcome.partial().ifPresent(found -> assertThat(Oracle.isSatisfiable(found)).isFalse());
    if (outcome.isComplete()) {
      List<int[]> conflict = outcome.value().orElseThrow();
      assertThat(conflict).allMatch(rule -> Oracle.isSatisfiable(without(conflict, List.of(rule))));
    }
  }

  private static void checkRepair(Outcome<Optional<List<int[]>>> outcome, List<int[]> all) {
    outcome
        .partial()
        .ifPresent(found -> assertThat(Oracle.isSatisfiable(without(all, found))).isTrue());
    if (outcome.isComplete()) {
      List<int[]> repair = outcome.value().orElseThrow();
      assertThat(repair)
          .noneMatch(rule -> Oracle.isSatisfiable(without(all, without(repair, List.of(rule)))));
    }
  }

  private static List<int[]> without(List<int[]> clauses, List<int[]> others) {
    return clauses.stream().filter(clause -> !others.contains(clause)).toList();
  }

  private static Limits limits(Random random) {
    return Limits.ticks(random.nextInt(1 << (8 + random.nextInt(8))));
  }

  /** Some have a literal twice, or with its negation. */
  private static List<int[]> clauses(Random random, int count) {
    List<int[]> clauses = new ArrayList<>();
    while (clauses.size() < count) {
      int size = random.nextInt(4) == 0 ? 2 : 3;
      clauses.add(IntStream.range(0, size).map(i -> literal(random)).toArray());
    }
    return clauses;
  }

  private static int literal(Random random) {
    return (1 + random.nextInt(VARIABLES)) * (random.nextBoolean() ? 1 : -1);
  }
}
