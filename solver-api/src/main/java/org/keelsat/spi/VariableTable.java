package org.keelsat.spi;

/**
 * One number for each variable, at first 0. It grows with new variables and follows renumbering, so
 * a strategy that keeps its state here handles neither.
 *
 * <p>Only KeelSAT implements this interface, which may gain methods.
 */
public interface VariableTable {
  /** Returns a variable's number. */
  double get(int variable);

  /** Sets a variable's number. */
  void set(int variable, double value);
}
