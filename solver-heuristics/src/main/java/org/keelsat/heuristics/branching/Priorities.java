package org.keelsat.heuristics.branching;

import org.keelsat.heuristics.support.UserList;
import org.keelsat.heuristics.support.Wrapper;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.ScoredBranching;
import org.keelsat.spi.SearchView;

/** Decides the user's list of variables, in its order, before it asks another heuristic. */
final class Priorities extends Wrapper<BranchingHeuristic> implements BranchingHeuristic {
  private final SearchView search;
  private final ListOrder order;

  Priorities(SearchView search, UserList variables, BranchingHeuristic then) {
    this(search, new ListOrder(search, variables), then);
  }

  private Priorities(SearchView search, ListOrder order, BranchingHeuristic then) {
    super(then, order);
    this.search = search;
    this.order = order;
  }

  @Override
  public int pickVariable() {
    int variable = order.pickVariable();
    return order.lists(variable) ? variable : Picks.checked(main(), search);
  }

  @Override
  public boolean outranks(int variable, int other) {
    return (order.lists(variable) || order.lists(other) ? order : main()).outranks(variable, other);
  }

  /** Scores the listed variables from the list's size down to 1, and the others 0. */
  private static final class ListOrder extends ScoredBranching {
    private final UserList variables;

    ListOrder(SearchView search, UserList variables) {
      super(search);
      this.variables = variables;
    }

    boolean lists(int variable) {
      return score(variable) > 0;
    }

    @Override
    public void onVariablesAdded(int first) {
      super.onVariablesAdded(first);
      for (int variable = first; variable < search().variableCount(); variable++) {
        int index = variables.indexOf(search().userVariable(variable));
        setScore(variable, index < 0 ? 0 : variables.size() - index);
      }
    }
  }
}
