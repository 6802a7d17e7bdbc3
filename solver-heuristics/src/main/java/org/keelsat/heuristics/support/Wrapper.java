package org.keelsat.heuristics.support;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.Strategy;

/** A strategy made of one or two others, which hear all of its events. */
public abstract class Wrapper<T extends Strategy> implements Strategy {
  private T main;
  private @Nullable T side;
  private Map<String, Long> countersOfDropped = Map.of();

  protected Wrapper(T main, @Nullable T side) {
    this.main = main;
    this.side = side;
  }

  protected final T main() {
    return main;
  }

  /** Lets go of the side strategy, if there still is one, and returns the main one. */
  protected final T dropSide() {
    if (side != null) {
      countersOfDropped = Map.copyOf(side.counters());
      side = null;
    }
    return main;
  }

  /** Returns the side strategy, or without one the main. */
  protected final T sideOrMain() {
    return side != null ? side : main;
  }

  /** Makes the side strategy the main one, if there still are two, and the reverse. */
  protected final void swap() {
    if (side != null) {
      T former = main;
      main = side;
      side = former;
    }
  }

  @Override
  public void onVariablesAdded(int first) {
    main.onVariablesAdded(first);
    if (side != null) {
      side.onVariablesAdded(first);
    }
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    main.onRenumber(renumbering);
    if (side != null) {
      side.onRenumber(renumbering);
    }
  }

  @Override
  public void onActivate() {
    main.onActivate();
    if (side != null) {
      side.onActivate();
    }
  }

  @Override
  public void onModeSwitch(int mode) {
    main.onModeSwitch(mode);
    if (side != null) {
      side.onModeSwitch(mode);
    }
  }

  @Override
  public void onDecision(int literal) {
    main.onDecision(literal);
    if (side != null) {
      side.onDecision(literal);
    }
  }

  @Override
  public void onConflict(Conflict conflict) {
    main.onConflict(conflict);
    if (side != null) {
      side.onConflict(conflict);
    }
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    main.onBacktrack(literals);
    if (side != null) {
      side.onBacktrack(literals);
    }
  }

  @Override
  public void onRestart() {
    main.onRestart();
    if (side != null) {
      side.onRestart();
    }
  }

  @Override
  public Map<String, Long> counters() {
    return Tallies.sum(main.counters(), side != null ? side.counters() : countersOfDropped);
  }
}
