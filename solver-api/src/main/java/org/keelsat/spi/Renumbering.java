package org.keelsat.spi;

/**
 * How variables were renumbered. The survivors keep their order, so no number grows, and an array
 * can be rewritten in place from index 0 up.
 *
 * <p>Only KeelSAT implements this interface, which may gain methods.
 */
public interface Renumbering {
  /** Returns the number of variables before. */
  int oldCount();

  /** Returns a variable's new number, or -1 if it was dropped. */
  int newVariable(int oldVariable);
}
