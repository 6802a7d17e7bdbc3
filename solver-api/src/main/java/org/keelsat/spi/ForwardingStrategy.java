package org.keelsat.spi;

import java.util.Map;
import java.util.Objects;

/**
 * A strategy that passes every event on to another, also the events of later releases. A subclass
 * implements its role's questions, and calls the method that it overrides for an event.
 *
 * @param <T> the other strategy's role
 */
public abstract class ForwardingStrategy<T extends Strategy> implements Strategy {
  private final T inner;

  /** Takes the strategy that hears the events. */
  protected ForwardingStrategy(T inner) {
    this.inner = Objects.requireNonNull(inner, "inner");
  }

  /** Returns the strategy that hears the events. */
  protected final T inner() {
    return inner;
  }

  @Override
  public void onVariablesAdded(int first) {
    inner.onVariablesAdded(first);
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    inner.onRenumber(renumbering);
  }

  @Override
  public void onActivate() {
    inner.onActivate();
  }

  @Override
  public void onModeSwitch(int mode) {
    inner.onModeSwitch(mode);
  }

  @Override
  public void onDecision(int literal) {
    inner.onDecision(literal);
  }

  @Override
  public void onConflict(Conflict conflict) {
    inner.onConflict(conflict);
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    inner.onBacktrack(literals);
  }

  @Override
  public void onRestart() {
    inner.onRestart();
  }

  @Override
  public Map<String, Long> counters() {
    return inner.counters();
  }
}
