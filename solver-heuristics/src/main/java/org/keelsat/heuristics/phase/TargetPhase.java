package org.keelsat.heuristics.phase;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;

/**
 * Steers towards the longest trail without a conflict, and now and then replaces that target: by
 * the best trail since its last turn, by a local search, or by one value throughout (Biere and
 * Fleury 2020; Cai, Zhang, Fleury and Biere 2022).
 */
public final class TargetPhase implements PhaseSelector {
  public static final int INTERVAL = 1000;
  public static final double WALK_SHARE = 0.08;

  private enum Source {
    BEST,
    WALK,
    ALL_FALSE,
    ALL_TRUE
  }

  private static final Source[] CYCLE = {
    Source.WALK, Source.BEST, Source.ALL_FALSE, Source.WALK, Source.BEST, Source.ALL_TRUE
  };

  private final SearchView search;
  private final int interval;
  private final double walkShare;
  private final PhaseRecord target = new PhaseRecord();
  private final PhaseRecord best = new PhaseRecord();
  private @Nullable PhaseWalk walk;
  private long rephases;
  private long nextRephase;

  /** The n-th rephase waits for about n intervals of conflicts. */
  public TargetPhase(SearchView search, int interval, double walkShare) {
    this.search = search;
    this.interval = interval;
    this.walkShare = walkShare;
    nextRephase = interval;
  }

  @Override
  public boolean pickValue(int variable) {
    int value = target.value(variable);
    return value == 0 ? search.savedValue(variable) : value > 0;
  }

  @Override
  public boolean shouldRephase() {
    return search.conflicts() >= nextRephase;
  }

  @Override
  public void rephase() {
    Source scheduled = CYCLE[(int) (rephases++ % CYCLE.length)];
    Source source = walk != null && walk.isPromising() ? Source.WALK : scheduled;
    for (int variable = 0; variable < search.variableCount(); variable++) {
      target.set(variable, valueFrom(source, variable));
    }
    search.charge(search.variableCount() / 8);
    if (scheduled == Source.BEST) {
      best.reopen();
    }
    if (source == Source.WALK && walkShare > 0) {
      if (walk == null) {
        walk = new PhaseWalk(search, walkShare);
      }
      walk.improve(target);
    }
    target.reopen();
    nextRephase = search.conflicts() + interval * (rephases + 1);
  }

  @Override
  public void onConflict(Conflict conflict) {
    target.offer(search, conflict.consistentTrailSize());
    best.offer(search, conflict.consistentTrailSize());
  }

  @Override
  public void onVariablesAdded(int first) {
    target.grow(first, search.variableCount());
    best.grow(first, search.variableCount());
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    target.renumber(renumbering);
    best.renumber(renumbering);
  }

  @Override
  public Map<String, Long> counters() {
    return Map.of("walk-flips", walk == null ? 0 : walk.flips());
  }

  private boolean valueFrom(Source source, int variable) {
    if (source == Source.ALL_FALSE || source == Source.ALL_TRUE) {
      return source == Source.ALL_TRUE;
    }
    return best.value(variable) == 0 ? search.savedValue(variable) : best.value(variable) > 0;
  }
}
