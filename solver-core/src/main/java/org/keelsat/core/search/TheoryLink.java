package org.keelsat.core.search;

import java.util.BitSet;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;

/** Keeps one theory in step with the trail, and its variables frozen. */
final class TheoryLink {
  /** The trail position of a literal that compaction has dropped. */
  private static final int DROPPED = -1;

  final Theory theory;
  private final ClauseStore store;
  private final IntList frozen = new IntList();
  private final BitSet observed = new BitSet();

  /** The external literals that the theory has heard of, and where each stands on the trail. */
  private final IntList heard = new IntList();

  private final IntList positions = new IntList();
  private int cursor;

  /** Takes external literals of the theory's variables, none of them eliminated. */
  TheoryLink(ClauseStore store, Theory theory, IntList literals) {
    this.store = store;
    this.theory = theory;
    for (int i = 0; i < literals.size(); i++) {
      observed.set(literals.get(i) >> 1);
    }
    frozen.addAll(literals.array(), 0, literals.size());
    store.variables.freeze(frozen);
    startAfresh();
  }

  void close() {
    takeBackFrom(DROPPED);
    store.variables.thaw(frozen);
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
      theory.onUnassign(heard.pop());
    }
    cursor = Math.min(cursor, position);
  }

  boolean observes(int externalLiteral) {
    return observed.get(externalLiteral >> 1);
  }

  private void tell(int literal, int position) {
    store.counters.ticks++;
    heard.add(literal);
    positions.add(position);
    theory.onAssign(literal);
  }
}
