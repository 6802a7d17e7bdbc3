package org.keelsat.spi;

/**
 * One number for each literal, at first 0. Like a {@link VariableTable}, it grows with new
 * variables and follows renumbering.
 *
 * <p>Only KeelSAT implements this interface, which may gain methods.
 */
public interface LiteralTable {
  /** Returns a literal's number. */
  double get(int literal);

  /** Sets a literal's number. */
  void set(int literal, double value);
}
