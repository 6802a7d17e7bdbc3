package org.keelsat.core.simplify;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.keelsat.core.store.ClauseStore;

/**
 * Proves a sum of parities in DRAT. Two terms are added by trying all values, which suits only
 * narrow ones. Where no pair is narrow, new variables take one variable out of a cycle of terms.
 * They are used sparingly, because each of their clauses costs drat-trim a scan of all others.
 */
final class ParityProof {
  /** A pair with more variables is added only if the sum is no wider than one of the two. */
  private static final int MOST_VARIABLES = 7;

  /** The terms that are tried as partners for each variable. */
  private static final int MOST_PARTNERS = 8;

  private final ClauseStore store;

  /** Its variables are external ones. The clauses of each term follow by propagation. */
  private final ParityGraph graph = new ParityGraph();

  /** The parities whose clauses were added here, and are still needed. Each equals only itself. */
  private final Set<Parity> held = new LinkedHashSet<>();

  /** The terms with lower numbers have looked for a partner. */
  private int examined;

  private ParityProof(ClauseStore store) {
    this.store = store;
  }

  /**
   * Runs an action while the clauses of the sum, of two variables at most, are in the proof. It is
   * left out if the call must stop first.
   */
  static void whileProved(ClauseStore store, List<Parity> terms, Runnable action) {
    ParityProof proof = new ParityProof(store);
    terms.forEach(term -> proof.graph.add(proof.external(term)));
    if (proof.addAll()) {
      action.run();
    }
    List.copyOf(proof.held).forEach(proof::release);
  }

  private Parity external(Parity parity) {
    IntStream variables =
        IntStream.of(parity.variables()).map(v -> store.variables.externalLiteral(2 * v) >> 1);
    return new Parity(variables.sorted().toArray(), parity.odd());
  }

  /** Terms that stay apart have three variables or more, and so lie near a cycle. */
  private boolean addAll() {
    addNarrowPairs();
    for (int term = graph.next(0); term >= 0; term = graph.next(term)) {
      List<Integer> cycle = graph.cycleNear(term);
      if (cycle.isEmpty()) {
        term++;
      } else if (store.budget.poll()) {
        return false;
      } else {
        open(cycle);
        addNarrowPairs();
      }
    }
    return true;
  }

  private void addNarrowPairs() {
    for (int term; (term = graph.next(examined)) >= 0; examined = term + 1) {
      addNarrowestPartner(term);
    }
  }

  private void addNarrowestPartner(int term) {
    Parity own = graph.get(term);
    IntStream.of(own.variables())
        .boxed()
        .flatMap(variable -> graph.holdersOf(variable).stream().limit(MOST_PARTNERS))
        .filter(other -> other != term && isNarrow(own, graph.get(other)))
        .min(Comparator.comparingInt(other -> own.plus(graph.get(other)).width()))
        .ifPresent(other -> merge(term, other));
  }

  private static boolean isNarrow(Parity first, Parity second) {
    int shared = first.sharedWith(second).length;
    int all = first.width() + second.width() - shared;
    return all <= MOST_VARIABLES || all - shared <= Math.max(first.width(), second.width());
  }

  /**
   * Replaces each variable of a cycle by its sum with the last one. That cancels in every term, and
   * the two terms that had it lose it.
   */
  private void open(List<Integer> cycle) {
    int last = ~cycle.get(cycle.size() - 1);
    Parity term = graph.remove(cycle.get(0));
    for (int at = 1; at < cycle.size() - 1; at += 2) {
      Parity definition = define(~cycle.get(at), last);
      graph.add(extend(term, definition));
      term = extend(graph.remove(cycle.get(at + 1)), definition);
      release(definition);
    }
    graph.add(term);
  }

  /** The new variable is the highest, but RAT needs it first. */
  private Parity define(int first, int second) {
    int sum = store.proof.newVariable() >> 1;
    Parity definition =
        new Parity(IntStream.of(sum, first, second).sorted().toArray(), /* odd= */ false);
    log(/* deletion= */ false, definition, new int[] {sum, first, second}, 3);
    held.add(definition);
    return definition;
  }

  private void merge(int term, int other) {
    Parity addend = graph.remove(other);
    graph.add(extend(graph.remove(term), addend));
    release(addend);
  }

  /**
   * Proves a sum, which takes the place of its first term. With wrong values for the sum and any
   * for all shared variables but one, the two terms disagree about that one.
   */
  private Parity extend(Parity term, Parity addend) {
    Parity sum = term.plus(addend);
    int[] all =
        IntStream.concat(IntStream.of(sum.variables()), IntStream.of(term.sharedWith(addend)))
            .toArray();
    assert all.length > sum.width() : "the two share no variable";
    for (int size = all.length - 1; size >= sum.width(); size--) {
      log(/* deletion= */ false, sum, all, size);
    }
    for (int size = all.length - 1; size > sum.width(); size--) {
      log(/* deletion= */ true, sum, all, size);
    }
    held.add(sum);
    release(term);
    return sum;
  }

  private void release(Parity parity) {
    if (held.remove(parity) && !store.isContradictory()) {
      log(/* deletion= */ true, parity, parity.variables(), parity.width());
    }
  }

  /**
   * Logs the clauses over the first variables that rule out the wrong values of a parity, whose own
   * variables come first. Units stay, and the empty clause is left to the store.
   */
  private void log(boolean deletion, Parity parity, int[] variables, int size) {
    int[] clause = new int[size];
    for (int row = 0; row < 1 << size && size > (deletion ? 1 : 0); row++) {
      if ((Integer.bitCount(row % (1 << parity.width())) % 2 == 1) != parity.odd()) {
        for (int i = 0; i < size; i++) {
          clause[i] = 2 * variables[i] + (row >> i & 1);
        }
        store.proof.stepExternal(deletion, clause, 0, size);
      }
    }
  }
}
