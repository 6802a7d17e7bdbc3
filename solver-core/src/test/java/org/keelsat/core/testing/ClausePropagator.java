package org.keelsat.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.keelsat.Clause;
import org.keelsat.Model;
import org.keelsat.Propagator;

/** Enforces clauses that the solver does not know, by a random mix of a propagator's powers. */
public final class ClausePropagator implements Propagator {
  private final List<int[]> clauses;
  private final Random random;
  private final Map<String, Long> counters;
  private final boolean propagates;
  private final boolean adds;
  private final boolean decides;
  private final List<Integer> trail = new ArrayList<>();
  private final Map<Integer, int[]> reasons = new HashMap<>();
  private int given;

  /** Counts its deeds in the map. */
  public ClausePropagator(List<int[]> clauses, long seed, Map<String, Long> counters) {
    this.clauses = new ArrayList<>(clauses);
    this.counters = counters;
    random = new Random(seed);
    propagates = random.nextBoolean();
    adds = random.nextInt(3) == 0;
    decides = random.nextInt(3) == 0;
  }

  public void enforce(List<int[]> more) {
    clauses.addAll(more);
  }

  @Override
  public List<Clause> veto(Model model) {
    assertThat(model.toDimacs())
        .containsExactlyInAnyOrder(trail.stream().mapToInt(l -> l).toArray());
    List<Clause> broken =
        clauses.stream()
            .filter(clause -> Arrays.stream(clause).noneMatch(model::isTrue))
            .map(Clause::of)
            .limit(2)
            .toList();
    count("propagator-vetoes", !broken.isEmpty());
    return broken;
  }

  @Override
  public void onAssign(int literal) {
    assertThat(trail.contains(literal) || trail.contains(-literal)).isFalse();
    trail.add(literal);
  }

  @Override
  public void onUnassign(int literal) {
    assertThat(trail.remove(trail.size() - 1).intValue()).isEqualTo(literal);
    reasons.remove(literal);
  }

  @Override
  public int propagate() {
    for (int[] clause : propagates && random.nextInt(4) > 0 ? clauses : List.<int[]>of()) {
      int[] open = Arrays.stream(clause).filter(literal -> !trail.contains(-literal)).toArray();
      if (clause.length > 0 && open.length <= 1 && Arrays.stream(open).noneMatch(trail::contains)) {
        int literal = open.length == 1 ? open[0] : clause[0];
        reasons.put(literal, clause);
        return literal;
      }
    }
    return 0;
  }

  @Override
  public Clause reason(int literal) {
    count("propagator-reasons", true);
    return Clause.of(reasons.get(literal));
  }

  @Override
  public List<Clause> newClauses() {
    boolean due = adds && given < clauses.size() && random.nextInt(8) == 0;
    count("propagator-clauses", due);
    return due ? List.of(Clause.of(clauses.get(given++))) : List.of();
  }

  @Override
  public int decide() {
    int[] clause =
        decides && !clauses.isEmpty() ? clauses.get(random.nextInt(clauses.size())) : new int[0];
    count("propagator-decisions", clause.length > 0);
    return clause.length > 0 ? clause[0] : 0;
  }

  private void count(String name, boolean happened) {
    counters.merge(name, happened ? 1L : 0L, Long::sum);
  }
}
