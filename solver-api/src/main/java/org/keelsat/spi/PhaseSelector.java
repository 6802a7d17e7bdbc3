package org.keelsat.spi;

/** Chooses the value that a decision gives to its variable. */
@FunctionalInterface
public interface PhaseSelector extends Strategy {
  /** Returns the value to try for a free variable. */
  boolean pickValue(int variable);

  /** Asked after each conflict has been propagated: tells whether {@link #rephase} is due. */
  default boolean shouldRephase() {
    return false;
  }

  /** Revises the phases. All decisions are undone: only what the assumptions imply has a value. */
  default void rephase() {}
}
