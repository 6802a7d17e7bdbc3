package org.keelsat.heuristics.phase;

import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/** Phase saving that asks another selector about a variable with no value to go back to. */
final class InitialPhase extends PhaseWrapper {
  private final SearchView search;
  private final VariableTable hadValue;

  InitialPhase(SearchView search, PhaseSelector first) {
    super(first, null);
    this.search = search;
    hadValue = search.newTable();
  }

  @Override
  public boolean pickValue(int variable) {
    return hadValue.get(variable) == 0 ? main().pickValue(variable) : search.savedValue(variable);
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    for (int i = 0; i < literals.size(); i++) {
      hadValue.set(Literals.variable(literals.get(i)), 1);
    }
    search.charge(literals.size() / 16);
    super.onBacktrack(literals);
  }
}
