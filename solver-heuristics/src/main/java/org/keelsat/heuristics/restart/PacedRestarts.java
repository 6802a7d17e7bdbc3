package org.keelsat.heuristics.restart;

import org.keelsat.spi.Conflict;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.SearchView;

/**
 * Restarts by glue, but waits the longer, the more the last restart undid. On a large formula,
 * assigning all that again would take more time than the conflicts in between.
 */
public final class PacedRestarts implements RestartPolicy {
  public static final int UNDONE = 300;

  private final SearchView search;
  private final int undonePerConflict;
  private final GlueRestarts byGlue =
      new GlueRestarts(GlueRestarts.FAST, GlueRestarts.SLOW, GlueRestarts.MARGIN);
  private int assignedBefore;
  private int wait;

  /** It waits one conflict for this many undone literals. */
  public PacedRestarts(SearchView search, int undonePerConflict) {
    this.search = search;
    this.undonePerConflict = undonePerConflict;
  }

  @Override
  public boolean shouldRestart() {
    assignedBefore = search.trail().size();
    return wait <= 0 && byGlue.shouldRestart();
  }

  @Override
  public void onConflict(Conflict conflict) {
    wait = Math.max(0, wait - 1);
    byGlue.onConflict(conflict);
  }

  @Override
  public void onRestart() {
    wait = (assignedBefore - search.trail().size()) / undonePerConflict;
    byGlue.onRestart();
  }
}
