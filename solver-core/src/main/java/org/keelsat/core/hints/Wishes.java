package org.keelsat.core.hints;

import org.keelsat.core.search.Call;
import org.keelsat.core.search.Decider;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.util.IntList;

/**
 * Decides a request's preferences and then its phases, in order and before all else. A literal is
 * then false only if the assumptions and the earlier ones imply that, so the first model is the
 * best in that order (Di Rosa, Giunchiglia and Maratea 2010).
 */
public final class Wishes implements Decider {
  private final ClauseStore store;
  private final Assignment assignment;

  /** External literals. One of an eliminated variable is passed over. */
  private IntList literals = new IntList();

  /** The literals before this index have values. */
  private int cursor;

  /** For each level from the first after the assumptions: the index of the wish decided there. */
  private final IntList decided = new IntList();

  private int base;

  public Wishes(ClauseStore store) {
    this.store = store;
    assignment = store.assignment;
  }

  /** Keeps the list for the next call, which must be a steered one. */
  public void set(IntList externals) {
    literals = externals;
  }

  @Override
  public void onCall(Call call) {
    if (!call.steered() && !literals.isEmpty()) {
      literals = new IntList();
    }
    base = call.levels();
    cursor = 0;
    decided.clear();
  }

  @Override
  public Move decide() {
    for (; cursor < literals.size(); cursor++) {
      int literal = store.variables.internalLiteral(literals.get(cursor));
      store.counters.ticks += (cursor & 3) == 0 ? 1 : 0;
      if (literal >= 0 && assignment.value(literal) == 0) {
        assert assignment.decisionLevel() == base + decided.size() : "another decider came first";
        decided.add(cursor);
        store.counters.decisions++;
        store.counters.count(Counter.WISHED_DECISIONS);
        assignment.decide(literal);
        return Move.MOVED;
      }
    }
    return Move.PASS;
  }

  @Override
  public void onBacktrack(int level) {
    if (level < base) {
      cursor = 0;
      decided.clear();
    } else if (level - base < decided.size()) {
      cursor = decided.get(level - base);
      decided.resize(level - base);
    }
  }

  @Override
  public int restartFloor() {
    return base + decided.size();
  }
}
