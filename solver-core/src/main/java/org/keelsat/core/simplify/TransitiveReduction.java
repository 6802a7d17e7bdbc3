package org.keelsat.core.simplify;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Watches;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LiteralSet;

/** Deletes each binary clause whose implication also follows along a path of other ones. */
final class TransitiveReduction {
  private final ClauseStore store;
  private final Assignment assignment;
  private final Watches watches;
  private final LiteralSet reached = new LiteralSet();
  private final IntList targets = new IntList();
  private final IntList pending = new IntList();

  TransitiveReduction(ClauseStore store) {
    this.store = store;
    assignment = store.assignment;
    watches = store.watches;
    reached.reserve(assignment.variableCount());
  }

  /** Goes once round the literals from the cursor, and returns where the next run should start. */
  int run(int cursor, Allowance allowance) {
    int literals = 2 * assignment.variableCount();
    int tried = 0;
    for (; tried < literals && !allowance.isSpent(); tried++) {
      int source = (cursor + tried) % literals;
      targets.clear();
      listImplied(source, targets);
      // A pass finds what follows from earlier targets, and leaves the rest in reverse order.
      for (int pass = 0; pass < 2 && targets.size() > 1 && assignment.value(source) == 0; pass++) {
        reduce(source, allowance);
      }
    }
    return literals == 0 ? 0 : (cursor + tried) % literals;
  }

  private void reduce(int source, Allowance allowance) {
    reached.clear();
    reached.add(source);
    int kept = 0;
    for (int i = 0; i < targets.size() && !allowance.isSpent(); i++) {
      int target = targets.get(i);
      if (reached.contains(target)) {
        store.deleteBinary(source ^ 1, target);
        store.counters.count(Counter.TRANSITIVE_CLAUSES);
      } else if (reachesNoOpposite(target)) {
        targets.set(kept++, target);
      } else {
        store.fix(source ^ 1);
        store.propagator.propagateUnits();
        return;
      }
    }
    targets.resize(kept);
    for (int i = 0; i < kept / 2; i++) {
      targets.swap(i, kept - 1 - i);
    }
  }

  private boolean reachesNoOpposite(int start) {
    pending.clear();
    pending.add(start);
    while (!pending.isEmpty()) {
      int literal = pending.pop();
      if (reached.contains(literal ^ 1)) {
        return false;
      } else if (!reached.contains(literal)) {
        reached.add(literal);
        listImplied(literal, pending);
      }
    }
    return true;
  }

  private void listImplied(int literal, IntList implied) {
    store.counters.ticks += 1 + (watches.count(literal ^ 1) >> 2);
    for (int watch = 0; watch < watches.count(literal ^ 1); watch++) {
      int other = watches.partner(literal ^ 1, watch);
      if (other != Watches.NO_PARTNER && assignment.value(other) == 0) {
        implied.add(other);
      }
    }
  }
}
