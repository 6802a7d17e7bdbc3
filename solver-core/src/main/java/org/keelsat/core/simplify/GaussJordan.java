package org.keelsat.core.simplify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;

/**
 * Recovers parities from the clauses, and solves them as linear equations (Soos, Nohl and
 * Castelluccia 2009). Clause learning alone takes exponential time on many such systems.
 */
final class GaussJordan {
  /** A system whose rows could pass these bits, 16 MiB, is left alone. */
  private static final long MOST_BITS = 1L << 27;

  /** Where most clauses are parities, nothing else is likely to help. */
  private static final int TICKS_PER_SQUARED_PARITY = 4;

  private final ClauseStore store;
  private final Occurrences occurrences;

  /** By variable: one nearer the root of those that parities connect it with. */
  private final int[] parents;

  GaussJordan(ClauseStore store, Occurrences occurrences) {
    this.store = store;
    this.occurrences = occurrences;
    parents = IntStream.range(0, store.assignment.variableCount()).toArray();
  }

  /** Tells whether it derived anything. */
  boolean run(Allowance allowance) {
    long before = store.counters.get(Counter.PARITY_CONCLUSIONS);
    List<Parity> parities = new ParityExtraction(store, occurrences).run(allowance);
    boolean dominant = 2 * clausesOf(parities) > store.arena.clauses().size();
    for (List<Parity> connected : groupsOf(parities)) {
      long square = (long) connected.size() * connected.size();
      if (square > 1 && square <= MOST_BITS && !allowance.isSpent()) {
        ParitySystem system = new ParitySystem(store, connected, allowance);
        if (system.size() <= MOST_BITS) {
          allowance.earn(dominant ? TICKS_PER_SQUARED_PARITY * (int) square : 0);
          system.solve();
        }
      }
    }
    occurrences.propagateUnits();
    return store.counters.get(Counter.PARITY_CONCLUSIONS) > before;
  }

  private static long clausesOf(List<Parity> parities) {
    return parities.stream().mapToLong(parity -> 1L << (parity.variables().length - 1)).sum();
  }

  private Collection<List<Parity>> groupsOf(List<Parity> parities) {
    for (Parity parity : parities) {
      for (int variable : parity.variables()) {
        parents[root(variable)] = root(parity.variables()[0]);
      }
    }
    Map<Integer, List<Parity>> groups = new LinkedHashMap<>();
    for (Parity parity : parities) {
      groups.computeIfAbsent(root(parity.variables()[0]), root -> new ArrayList<>()).add(parity);
    }
    return groups.values();
  }

  private int root(int variable) {
    int current = variable;
    while (parents[current] != current) {
      parents[current] = parents[parents[current]];
      current = parents[current];
    }
    return current;
  }
}
