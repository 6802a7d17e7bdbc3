package org.keelsat.core.session;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.core.engine.Importer;
import org.keelsat.core.search.Theory;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Variables;
import org.keelsat.core.sums.Row;
import org.keelsat.core.sums.SumTheory;
import org.keelsat.core.util.IntList;

/**
 * Unit propagation over the clauses and sums as given. It has a store of its own, never simplified,
 * so its answers do not depend on what the search has learned or eliminated. Its internal variables
 * are the solver's external ones.
 */
final class UnitClosure {
  private static final int WORDS_BETWEEN_POLLS = 1 << 17;

  private final ClauseStore solved;
  private final ClauseStore plain = new ClauseStore();
  private final Importer importer = new Importer(plain);
  private final Propagator propagator = plain.propagator;
  private final SumTheory sums = new SumTheory(plain.counters);

  /** How much of the trail the sums have heard of. */
  private int heard;

  /** How much of the list of given clauses it has. */
  private int taken;

  /** The user's literals among so many of level 0, where popped helpers pile up. */
  private final IntList facts = new IntList();

  private int factsEnd;

  UnitClosure(ClauseStore solved) {
    this.solved = solved;
  }

  void add(Row row) {
    sums.add(row);
  }

  void remove(Row row) {
    sums.remove(row);
  }

  /** The list is about to be cut off here. Its end has the units that disable what is cut. */
  void forgetFrom(int size, IntList given) {
    if (taken > size) {
      take(given, given.size());
      taken = size;
    }
  }

  /** Returns the user's true literals, or null after a conflict; nothing if the call must stop. */
  int @Nullable [] propagate(IntList given, IntList assumptions) {
    do {
      plain.budget.start(Limits.none());
      take(given, (int) Math.min(given.size(), (long) taken + WORDS_BETWEEN_POLLS));
      plain.attacher.attach();
      // Only the thread's interrupt stops attaching, and the solver's budget sees that too.
      if (solved.budget.poll()) {
        return new int[0];
      }
    } while (taken < given.size());
    Assignment assignment = plain.assignment;
    long ticksBefore = plain.counters.ticks;
    boolean consistent = propagator.propagateUnits();
    appendUserLiterals(factsEnd, facts);
    factsEnd = assignment.size();
    for (int i = 0; i < assumptions.size() && consistent; i++) {
      consistent = assume(assumptions.get(i));
    }
    consistent = consistent && (sums.isEmpty() || propagateSums());
    solved.counters.ticks += plain.counters.ticks - ticksBefore;
    IntList literals = new IntList();
    literals.addAll(facts.array(), 0, facts.size());
    appendUserLiterals(factsEnd, literals);
    while (heard > 0) {
      sums.onUnassign(assignment.trail()[--heard]);
    }
    assignment.backtrack(0);
    return consistent ? Arrays.copyOf(literals.array(), literals.size()) : null;
  }

  private void appendUserLiterals(int from, IntList literals) {
    solved.counters.ticks += (plain.assignment.size() - from) >> 2;
    for (int position = from; position < plain.assignment.size(); position++) {
      int literal = plain.assignment.trail()[position];
      if (solved.variables.userNumber(literal >> 1) != Variables.HELPER) {
        literals.add(literal);
      }
    }
  }

  /** What a row forces is assumed, since nothing here needs a reason. */
  private boolean propagateSums() {
    while (true) {
      for (; heard < plain.assignment.size(); heard++) {
        sums.onAssign(plain.assignment.trail()[heard]);
      }
      int forced = sums.propagate();
      if (forced == Theory.NOTHING || !assume(forced)) {
        return forced == Theory.NOTHING;
      }
    }
  }

  private boolean assume(int literal) {
    if (plain.assignment.value(literal) != 0) {
      return plain.assignment.value(literal) > 0;
    }
    plain.assignment.decide(literal);
    return propagator.propagate() == Propagator.NO_CONFLICT;
  }

  private void take(IntList given, int upTo) {
    while (plain.variables.externalCount() < solved.variables.externalCount()) {
      plain.addVariable(plain.variables.externalCount() + 1);
    }
    int from = taken;
    while (taken < upTo) {
      taken += given.get(taken) + 1;
    }
    importer.addAll(given.array(), from, taken);
  }
}
