package org.keelsat.spi;

/**
 * The outcome of analysing one conflict, valid until the strategy returns.
 *
 * <p>Only KeelSAT implements this interface, which may gain methods.
 */
public interface Conflict {
  /** Returns the literals of the clause that became false, from which the analysis started. */
  default IntSlice clause() {
    throw new UnsupportedOperationException(getClass().getName() + " has no conflicting clause");
  }

  /** Returns the learned clause's literals. The first is the one that it will imply. */
  IntSlice learned();

  /** Returns each variable that the analysis met, once: those resolved and those learned. */
  IntSlice involved();

  /** Returns the number of decision levels in the learned clause, the conflict's own aside. */
  int glue();

  /** Returns the length of the trail before the conflict's level: that part had no conflict. */
  int consistentTrailSize();
}
