package org.keelsat.heuristics.phase;

import org.jspecify.annotations.Nullable;
import org.keelsat.heuristics.support.Wrapper;
import org.keelsat.spi.PhaseSelector;

/** A selector made of others. Rephasing comes after conflicts, and is left to the main one. */
abstract class PhaseWrapper extends Wrapper<PhaseSelector> implements PhaseSelector {
  PhaseWrapper(PhaseSelector main, @Nullable PhaseSelector side) {
    super(main, side);
  }

  @Override
  public boolean shouldRephase() {
    return main().shouldRephase();
  }

  @Override
  public void rephase() {
    main().rephase();
  }
}
