package org.keelsat.local.exact;

import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.StrategyFactory;

/** Makes a solver decide as a known solution does (Demirović, Chu and Stuckey, 2018). */
final class Guide implements StrategyFactory<PhaseSelector> {
  private static final long serialVersionUID = 1;

  /** By the solver's number: 1, -1, or 0 to keep the last value. */
  private final byte[] signs;

  Guide(int largestVariable) {
    signs = new byte[largestVariable + 1];
  }

  void prefer(int literal) {
    signs[Math.abs(literal)] = (byte) Integer.signum(literal);
  }

  @Override
  public PhaseSelector create(SearchView search) {
    return variable -> {
      int number = search.userVariable(variable);
      int sign = number < signs.length ? signs[number] : 0;
      return sign == 0 ? search.savedValue(variable) : sign > 0;
    };
  }
}
