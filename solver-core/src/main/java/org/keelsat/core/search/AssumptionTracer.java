package org.keelsat.core.search;

import java.util.Arrays;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Reasons;
import org.keelsat.core.util.IntList;

/** Follows reasons back from false literals, to the assumptions that made them false. */
public final class AssumptionTracer {
  private final ClauseStore store;
  private final Assignment assignment;
  private final Reasons reasons;
  private final IntList traced = new IntList();
  private boolean[] seen = {};

  public AssumptionTracer(ClauseStore store) {
    this.store = store;
    assignment = store.assignment;
    reasons = store.reasons;
  }

  /** Adds a literal that is false where every decision is an assumption. */
  public void add(int falsified) {
    if (seen.length < assignment.variableCount()) {
      seen = Arrays.copyOf(seen, 2 * assignment.variableCount());
    }
    if (!seen[falsified >> 1] && assignment.level(falsified >> 1) > 0) {
      seen[falsified >> 1] = true;
      traced.add(falsified);
    }
  }

  /** Appends the assumptions behind the literals that were added, and forgets those. */
  public void trace(IntList assumptions) {
    for (int next = 0; next < traced.size(); next++) {
      int falsified = traced.get(next);
      if (reasons.exists(falsified >> 1)) {
        int reason = reasons.of(falsified >> 1);
        for (int index = 0; index < reasons.size(reason); index++) {
          add(reasons.literal(reason, index));
        }
      } else {
        assumptions.add(falsified ^ 1);
      }
    }
    store.counters.ticks += traced.size();
    while (!traced.isEmpty()) {
      seen[traced.pop() >> 1] = false;
    }
  }
}
