package org.keelsat.count;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.count.pairwise.Covering;
import org.keelsat.count.problem.Budget;

/**
 * Chooses a few models to test, such that any two literals that can hold together do so in one of
 * them. It only solves, so it also serves formulas that are too hard for a {@link ModelSpace}. The
 * sample is small, but need not be the smallest. For n variables it needs up to n * n / 2 bytes.
 */
public final class Pairwise {
  private Pairwise() {}

  /**
   * Returns models over the projection's variables, and none if the formula has none. The same
   * formula and seed give the same list.
   *
   * @throws IllegalArgumentException if it is over more than ten million variables
   * @throws IllegalStateException if it would take more than about half of the heap
   * @throws CancellationException if the thread is interrupted before all pairs are covered
   */
  public static List<Model> sample(Projection projection, RandomGenerator random) {
    return Calls.unlimited(budget -> cover(projection, random, budget));
  }

  /**
   * Samples within limits. The result is empty if they, an interrupt or a lack of memory stop it
   * before all pairs are covered. A later stop only leaves the sample larger.
   */
  public static Optional<List<Model>> sample(
      Projection projection, RandomGenerator random, Limits limits) {
    return Calls.within(limits, budget -> cover(projection, random, budget));
  }

  private static List<Model> cover(Projection projection, RandomGenerator random, Budget budget) {
    Objects.requireNonNull(random, "random");
    return projection
        .simplify(budget)
        .map(
            simplified ->
                Covering.of(simplified.problem(), random, budget).stream()
                    .map(simplified.variables()::model)
                    .toList())
        .orElse(List.of());
  }
}
