package org.keelsat.core.search;

import java.util.function.Consumer;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.Traceable.Moment;

/** How others move the search, so that the strategies, deciders and theories hear of it. */
public final class Controls {
  private final Strategies strategies;
  private final Deciders deciders;
  private final Backtracker backtracker;
  private final Injector injector;
  private final Progress progress;

  Controls(
      Strategies strategies,
      Deciders deciders,
      Backtracker backtracker,
      Injector injector,
      Progress progress) {
    this.strategies = strategies;
    this.deciders = deciders;
    this.backtracker = backtracker;
    this.injector = injector;
    this.progress = progress;
  }

  /** Undoes the levels above one, if there are any. */
  public void backtrack(int level) {
    backtracker.backtrack(level);
  }

  /** Learns distinct internal literals that follow from the proof so far, and uses the list up. */
  public void learn(IntList clause, int glue) {
    injector.inject(clause, glue);
  }

  /** Counts a conflict that a decider has dealt with. */
  public void countConflict() {
    progress.countConflict();
  }

  /** Sets who hears of each analysed conflict. */
  public void trace(Consumer<Moment> tracer) {
    progress.traceTo(tracer);
  }

  public Moment moment() {
    return progress.moment(0);
  }

  /** Tells whether a decider {@linkplain Decider#isMending is mending} a model. */
  public boolean isMending() {
    return deciders.isMending();
  }

  /** Returns the generator's next hint, which is empty for none. */
  public int[] proposeHint() {
    return strategies.proposeHint();
  }
}
