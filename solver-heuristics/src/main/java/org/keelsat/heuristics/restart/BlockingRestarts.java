package org.keelsat.heuristics.restart;

import java.util.Map;
import org.keelsat.heuristics.support.MovingAverage;
import org.keelsat.heuristics.support.Tallies;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.ForwardingStrategy;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.SearchView;

/**
 * Puts another policy's restarts off when the trail is far longer than usual, since a model may be
 * near (Audemard and Simon 2012).
 */
final class BlockingRestarts extends ForwardingStrategy<RestartPolicy> implements RestartPolicy {
  private static final int TRAIL_WINDOW = 5000;

  /** Glucose empties its queue of recent glues, which takes this many conflicts to fill. */
  private static final int PAUSE = 50;

  private final SearchView search;
  private final double margin;
  private final int after;
  private final MovingAverage usualTrail = new MovingAverage(TRAIL_WINDOW);
  private int wait;
  private long blocked;

  BlockingRestarts(SearchView search, RestartPolicy inner, double margin, int after) {
    super(inner);
    this.search = search;
    this.margin = margin;
    this.after = after;
  }

  @Override
  public boolean shouldRestart() {
    return wait == 0 && inner().shouldRestart();
  }

  @Override
  public boolean reusesTrail() {
    return inner().reusesTrail();
  }

  @Override
  public void onConflict(Conflict conflict) {
    super.onConflict(conflict);
    int assigned = search.trail().size();
    usualTrail.add(assigned);
    wait = Math.max(0, wait - 1);
    if (wait == 0 && search.conflicts() > after && assigned > margin * usualTrail.value()) {
      wait = PAUSE;
      blocked++;
    }
  }

  @Override
  public Map<String, Long> counters() {
    return Tallies.sum(super.counters(), Map.of("blocked-restarts", blocked));
  }
}
