package org.keelsat.heuristics.support;

import java.util.function.Consumer;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.SearchView;

/** Something worked out in one pass over the clauses, and again when they have changed. */
public abstract class ClauseScan {
  private static final int STEPS_BETWEEN_POLLS = 1 << 14;

  protected final SearchView search;
  private final Consumer<IntSlice> visitor = this::visitUnlessStopped;
  private long version;

  /** As of the last pass, or -1 unless that was completed. */
  private int variableCount = -1;

  private int steps;
  private boolean stopped;

  protected ClauseScan(SearchView search) {
    this.search = search;
  }

  public final boolean isCurrent() {
    return variableCount == search.variableCount() && version == search.formulaVersion();
  }

  /** Brings the result up to date, or returns false because the call must stop. */
  public final boolean refresh() {
    if (isCurrent()) {
      return true;
    }
    variableCount = -1;
    stopped = false;
    begin();
    search.forEachClause(visitor);
    if (!stopped) {
      finish();
    }
    if (!stopped) {
      variableCount = search.variableCount();
      version = search.formulaVersion();
    }
    return !stopped;
  }

  protected abstract void begin();

  protected abstract void visit(IntSlice clause);

  protected abstract void finish();

  /** Counts a small step of the pass, and tells whether to give the pass up. */
  protected final boolean mustStop() {
    stopped |= ++steps % STEPS_BETWEEN_POLLS == 0 && search.shouldStop();
    return stopped;
  }

  private void visitUnlessStopped(IntSlice clause) {
    if (!mustStop()) {
      search.charge(clause.size() / 2);
      visit(clause);
    }
  }
}
