package org.keelsat.core.cutting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongIntMap;

/**
 * Recovers at-most-one groups from binary clauses, as greedy cliques (Biere, Le Berre, Lonca and
 * Manthey 2014). Cutting planes can count with a group, and not with its clauses.
 */
public final class Groups {
  private static final int SMALLEST = 3;
  private static final int TICKS_PER_CLAUSE = 30;
  private static final int OPEN = 1;
  private static final int COVERED = 2;

  private final Counters counters;
  private final IntList clauses = new IntList();

  /** By the pair of its literals: whether a clause is open or covered. */
  private final LongIntMap states = new LongIntMap();

  private final Map<Integer, IntList> partners = new HashMap<>();

  public Groups(Counters counters) {
    this.counters = counters;
  }

  public void addClause(int first, int second) {
    counters.ticks += 4;
    if (states.put(pair(first, second), OPEN) != OPEN) {
      clauses.add(Math.min(first, second));
      clauses.add(Math.max(first, second));
      partners.computeIfAbsent(first, unused -> new IntList()).add(second);
      partners.computeIfAbsent(second, unused -> new IntList()).add(first);
    }
  }

  /**
   * Passes each clause on, in a group where it finds one: of its literals, one at most is false.
   */
  public void passTo(Consumer<int[]> taker) {
    long end = counters.ticks + (long) TICKS_PER_CLAUSE * (clauses.size() / 2);
    for (int at = 0; at < clauses.size(); at += 2) {
      int[] group = {clauses.get(at), clauses.get(at + 1)};
      if (states.get(pair(group[0], group[1])) == OPEN) {
        group = counters.ticks < end && group[0] >> 1 != group[1] >> 1 ? widen(group) : group;
        counters.count(Counter.RECOVERED_GROUPS, group.length >= SMALLEST ? 1 : 0);
        taker.accept(group);
      }
    }
  }

  private int[] widen(int[] clause) {
    IntList group = new IntList();
    group.addAll(clause, 0, clause.length);
    IntList first = Objects.requireNonNull(partners.get(clause[0]));
    IntList second = Objects.requireNonNull(partners.get(clause[1]));
    IntList candidates = first.size() < second.size() ? first : second;
    for (int i = 0; i < candidates.size(); i++) {
      if (fits(candidates.get(i), group)) {
        for (int member = 0; member < group.size(); member++) {
          states.put(pair(candidates.get(i), group.get(member)), COVERED);
        }
        group.add(candidates.get(i));
      }
    }
    return Arrays.copyOf(group.array(), group.size());
  }

  private boolean fits(int literal, IntList group) {
    for (int i = 0; i < group.size(); i++) {
      counters.ticks++;
      if (group.get(i) >> 1 == literal >> 1 || !states.containsKey(pair(literal, group.get(i)))) {
        return false;
      }
    }
    return true;
  }

  private static long pair(int one, int other) {
    return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
  }
}
