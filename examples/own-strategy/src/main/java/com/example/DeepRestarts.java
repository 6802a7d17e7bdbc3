package com.example;

import org.keelsat.spi.Conflict;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.SearchView;

/** Restarts when the levels of the conflicts since the last restart add up to a budget. */
public final class DeepRestarts implements RestartPolicy {
  private final SearchView search;
  private final int budget;
  private long levels;

  public DeepRestarts(SearchView search, int budget) {
    this.search = search;
    this.budget = budget;
  }

  @Override
  public void onConflict(Conflict conflict) {
    levels += search.decisionLevel();
  }

  @Override
  public boolean shouldRestart() {
    return levels >= budget;
  }

  @Override
  public void onRestart() {
    levels = 0;
  }
}
