package org.keelsat.heuristics.phase;

import org.keelsat.heuristics.support.UserList;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/** Tries the user's literals as they are listed, and asks another selector about the rest. */
final class Preferences extends PhaseWrapper {
  private final SearchView search;
  private final UserList literals;

  /** The listed DIMACS literal, or 0. */
  private final VariableTable preferred;

  Preferences(SearchView search, UserList literals, PhaseSelector then) {
    super(then, null);
    this.search = search;
    this.literals = literals;
    preferred = search.newTable();
  }

  @Override
  public boolean pickValue(int variable) {
    double literal = preferred.get(variable);
    return literal == 0 ? main().pickValue(variable) : literal > 0;
  }

  @Override
  public void onVariablesAdded(int first) {
    super.onVariablesAdded(first);
    for (int variable = first; variable < search.variableCount(); variable++) {
      int index = literals.indexOf(search.userVariable(variable));
      preferred.set(variable, index < 0 ? 0 : literals.get(index));
    }
  }
}
