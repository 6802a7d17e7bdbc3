package org.keelsat.core.simplify;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;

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

  /** The steps to take back, each as its size and its external literals. */
  private final IntList steps = new IntList();

  /** The terms with lower numbers have looked for a partner. */
  private int examined;

  private ParityProof(ClauseStore store) {
    this.store = store;
  }

  /** Runs an action while the clauses of the sum, of two variables at most, are in the proof. */
  static void whileProved(ClauseStore store, List<Parity> terms, Runnable action) {
    ParityProof proof = new ParityProof(store);
    terms.forEach(term -> proof.graph.add(proof.external(term)));
    proof.addAll();
    action.run();
    proof.takeBack();
  }

  private Parity external(Parity parity) {
    IntStream variables =
        IntStream.of(parity.variables()).map(v -> store.variables.externalLiteral(2 * v) >> 1);
    return new Parity(variables.sorted().toArray(), parity.odd());
  }

  /** Terms that stay apart have three variables or more, and so lie near a cycle. */
  private void addAll() {
    addNarrowPairs();
    for (int term = graph.next(0); term >= 0; term = graph.next(term)) {
      List<Integer> cycle = graph.cycleNear(term);
      if (cycle.isEmpty()) {
        term++;
      } else {
        open(cycle);
        addNarrowPairs();
      }
    }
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
        .ifPresent(other -> graph.add(prove(graph.remove(term), graph.remove(other))));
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
      graph.add(prove(term, definition));
      term = prove(graph.remove(cycle.get(at + 1)), definition);
    }
    graph.add(term);
  }

  private Parity define(int first, int second) {
    int sum = store.proof.newVariable() >> 1;
    for (int row = 0; row < 8; row++) {
      if (Integer.bitCount(row) % 2 == 1) {
        exclude(new int[] {sum, first, second}, 3, row);
      }
    }
    return new Parity(IntStream.of(sum, first, second).sorted().toArray(), /* odd= */ false);
  }

  /** With wrong values for the sum and any for all shared variables but one, the two disagree. */
  private Parity prove(Parity first, Parity second) {
    Parity sum = first.plus(second);
    int[] all =
        IntStream.concat(IntStream.of(sum.variables()), IntStream.of(first.sharedWith(second)))
            .toArray();
    assert all.length > sum.width() : "the two share no variable";
    for (int size = all.length - 1; size >= Math.max(1, sum.width()); size--) {
      for (int row = 0; row < 1 << size; row++) {
        if ((Integer.bitCount(row % (1 << sum.width())) % 2 == 1) != sum.odd()) {
          exclude(all, size, row);
        }
      }
    }
    return sum;
  }

  /** Logs the clause that rules out the values which a row's bits give the first variables. */
  private void exclude(int[] variables, int size, int row) {
    int[] clause = IntStream.range(0, size).map(i -> 2 * variables[i] + (row >> i & 1)).toArray();
    store.proof.stepExternal(false, clause, 0, size);
    if (size > 1) {
      steps.add(size);
      steps.addAll(clause, 0, size);
    }
  }

  private void takeBack() {
    for (int at = 0; at < steps.size() && !store.isContradictory(); at += steps.get(at) + 1) {
      store.proof.stepExternal(true, steps.array(), at + 1, steps.get(at));
    }
  }
}
