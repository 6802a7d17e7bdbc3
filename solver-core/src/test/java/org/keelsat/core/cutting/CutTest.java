package org.keelsat.core.cutting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.keelsat.Limits;
import org.keelsat.Status;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.sums.Row;
import org.keelsat.core.util.IntList;

/** Each rule, and each constraint that a search learns, against all assignments. */
class CutTest {
  private static final int VARIABLES = 9;
  private static final long[] SCALES = {1, 3, 50, 1L << 29};

  private static Constraint random(Random random, long scale) {
    int[] literals =
        random
            .ints(0, VARIABLES)
            .distinct()
            .limit(2 + random.nextInt(VARIABLES - 1))
            .map(v -> 2 * v + random.nextInt(2))
            .toArray();
    long[] weights = random.longs(literals.length, 1, scale + 1).toArray();
    long total = Arrays.stream(weights).sum();
    return new Constraint(literals, weights, 1 + total / 5 + random.nextLong(1 + total / 3));
  }

  private static BitSet models(Constraint constraint) {
    BitSet models = new BitSet();
    for (int row = 0; row < 1 << VARIABLES; row++) {
      long sum = 0;
      for (int i = 0; i < constraint.literals.length; i++) {
        sum = Math.addExact(sum, holds(constraint.literals[i], row) ? constraint.weight(i) : 0);
      }
      models.set(row, sum >= constraint.degree);
    }
    return models;
  }

  private static BitSet models(Cut cut) {
    int[] literals = cut.sortedLiterals();
    return models(
        new Constraint(
            literals, Arrays.stream(literals).mapToLong(cut::weight).toArray(), cut.degree));
  }

  private static boolean holds(int literal, int row) {
    return (row >> (literal >> 1) & 1) != (literal & 1);
  }

  private static void assertImplies(BitSet premise, BitSet conclusion) {
    BitSet lost = (BitSet) premise.clone();
    lost.andNot(conclusion);
    assertThat(lost.stream()).isEmpty();
  }

  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void eachRuleKeepsEveryModel(@ForAll long seed) {
    Random random = new Random(seed);
    Trail trail = new Trail();
    trail.grow(VARIABLES);
    trail.openLevel();
    random
        .ints(0, VARIABLES)
        .distinct()
        .limit(random.nextInt(VARIABLES))
        .forEach(v -> trail.assign(2 * v + random.nextInt(2), null));
    Cut[] cuts = {new Cut(), new Cut()};
    for (Cut cut : cuts) {
      cut.grow(VARIABLES);
      cut.load(random(random, SCALES[random.nextInt(SCALES.length)]), trail);
    }
    Cut cut = cuts[0];
    BitSet before = models(cut);

    cut.multiply(1 + random.nextInt(5));
    assertThat(models(cut)).isEqualTo(before);

    before.and(models(cuts[1]));
    cut.add(cuts[1], 1 + random.nextInt(1 << random.nextInt(20)));
    assertImplies(before, models(cut));

    before = models(cut);
    cut.saturate();
    assertThat(models(cut)).isEqualTo(before);
    if (cut.degree <= 0 || cut.size() == 0) {
      return;
    }
    assertThat(models(cut.toConstraint())).isEqualTo(before);

    boolean conflicting = cut.slackAt(1, trail) < 0;
    cut.divide(1 + random.nextLong(cut.degree), trail, -1);
    assertImplies(before, models(cut));
    assertThat(!conflicting || cut.slackAt(1, trail) < 0).as("a conflict stays one").isTrue();

    before = models(cut);
    if (cut.size() > 0) {
      cut.weaken(cut.literal(0), 1 + random.nextLong(cut.weight(cut.literal(0))));
      assertImplies(before, models(cut));
    }
  }

  @Property(tries = 1500, seed = "2", shrinking = ShrinkingMode.OFF)
  void whatASearchLearnsAndAnswersHolds(@ForAll long seed) {
    Random random = new Random(seed);
    ClauseStore store = new ClauseStore();
    store.budget.start(Limits.none());
    CuttingPlanes search = new CuttingPlanes(store.counters, store.budget, new Pace(0.001));
    search.reach(VARIABLES);
    BitSet all = new BitSet();
    all.set(0, 1 << VARIABLES);
    search.showLearnedTo(learned -> assertImplies(all, models(learned)));
    while (!all.isEmpty()) {
      Constraint given =
          random(
              random,
              random.nextInt(5) == 0
                  ? Row.LARGEST_TOTAL / VARIABLES
                  : SCALES[random.nextInt(SCALES.length)]);
      all.and(models(given));
      search.add(given.literals, given.weights, given.degree);
      IntList assumptions = new IntList();
      random.ints(random.nextInt(4), 0, 2 * VARIABLES).forEach(assumptions::add);

      Status status = search.solve(assumptions, Long.MAX_VALUE);

      assertThat(status)
          .isEqualTo(
              extending(assumptions).anyMatch(all::get)
                  ? Status.SATISFIABLE
                  : Status.UNSATISFIABLE);
      assertThat(
              status == Status.SATISFIABLE
                  ? extending(search.model()).allMatch(all::get)
                  : extending(search.core()).noneMatch(all::get))
          .isTrue();
    }
  }

  private static IntStream extending(IntList literals) {
    return IntStream.range(0, 1 << VARIABLES)
        .filter(
            row -> IntStream.range(0, literals.size()).allMatch(i -> holds(literals.get(i), row)));
  }
}
