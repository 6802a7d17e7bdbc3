package org.keelsat.core.search;

import java.util.BitSet;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongIntMap;

/** Keeps one theory in step with the trail, and its variables frozen. */
final class TheoryLink {
  /** The trail position of a literal that compaction has dropped. */
  private static final int DROPPED = -1;

  final Theory theory;
  private final ClauseStore store;

  /**
   * The external variables that it observes, how often each, and the literals that it has heard of.
   */
  private final BitSet observed = new BitSet();

  private final LongIntMap observers = new LongIntMap();
  private final BitSet told = new BitSet();

  /** The external literals that the theory has heard of, and where each stands on the trail. */
  private final IntList heard = new IntList();

  private final IntList positions = new IntList();
  private int cursor;

  TheoryLink(ClauseStore store, Theory theory) {
    this.store = store;
    this.theory = theory;
  }

  /**
   * At level 0, takes external literals of variables to observe once more, none of them eliminated.
   */
  void observe(IntList literals) {
    store.variables.freeze(literals);
    for (int i = 0; i < literals.size(); i++) {
      int external = literals.get(i) >> 1;
      observed.set(external);
      observers.addTo(external, 1);
      int variable = store.variables.internal(external);
      int value =
          variable != Variables.FIXED
              ? store.assignment.value(2 * variable)
              : store.variables.isFixedTrue(2 * external) ? 1 : -1;
      // A helper may have got a new meaning since the theory heard of it.
      if ((told.get(2 * external) && value <= 0) || (told.get(2 * external + 1) && value >= 0)) {
        startAfresh();
      }
      if (value != 0) {
        tell(2 * external + (value > 0 ? 0 : 1), DROPPED);
      }
    }
  }

  /** Undoes one such call, and tells whether nothing is observed any more. */
  boolean release(IntList literals) {
    store.variables.thaw(literals);
    for (int i = 0; i < literals.size(); i++) {
      if (observers.addTo(literals.get(i) >> 1, -1) == 1) {
        observers.remove(literals.get(i) >> 1);
        observed.clear(literals.get(i) >> 1);
      }
    }
    return observers.isEmpty();
  }

  /** Must follow a renumbering, which rewrites the trail. */
  void startAfresh() {
    takeBackFrom(DROPPED);
    cursor = 0;
    Variables variables = store.variables;
    observed.stream()
        .filter(external -> variables.internal(external) == Variables.FIXED)
        .forEach(fixed -> tell(2 * fixed + (variables.isFixedTrue(2 * fixed) ? 0 : 1), DROPPED));
  }

  /** Tells the theory of the trail's new literals. */
  void catchUp() {
    Assignment assignment = store.assignment;
    for (; cursor < assignment.size(); cursor++) {
      int literal = assignment.trail()[cursor];
      int external = store.variables.external(literal >> 1);
      if (external != Variables.ELIMINATED && observed.get(external)) {
        tell(2 * external + (literal & 1), cursor);
      }
    }
  }

  /** Takes back what the theory has heard from a trail position on. */
  void takeBackFrom(int position) {
    while (!heard.isEmpty() && positions.get(heard.size() - 1) >= position) {
      positions.pop();
      told.clear(heard.get(heard.size() - 1));
      theory.onUnassign(heard.pop());
    }
    cursor = Math.min(cursor, position);
  }

  boolean observes(int externalLiteral) {
    return observed.get(externalLiteral >> 1);
  }

  private void tell(int literal, int position) {
    if (told.get(literal)) {
      return;
    }
    told.set(literal);
    store.counters.ticks++;
    heard.add(literal);
    positions.add(position);
    theory.onAssign(literal);
  }
}
