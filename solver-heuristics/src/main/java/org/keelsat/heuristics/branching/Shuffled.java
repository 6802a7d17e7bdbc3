package org.keelsat.heuristics.branching;

import org.keelsat.heuristics.support.Wrapper;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.StrategyFactory;

/**
 * Shows another heuristic the variables in a seeded random order, which changes how it starts and
 * how it breaks ties, and nothing else (index shuffling; Moon's thesis, 3.1).
 */
public final class Shuffled extends Wrapper<BranchingHeuristic> implements BranchingHeuristic {
  private final SearchView view;
  private final Permutation permutation;
  private final Permutation.Window undone;
  private final ShownConflict shownConflict;

  private Shuffled(SearchView view, Permutation permutation, BranchingHeuristic inner) {
    super(inner, null);
    this.view = view;
    this.permutation = permutation;
    undone = permutation.literalWindow();
    shownConflict = new ShownConflict(permutation);
  }

  public static Shuffled around(SearchView search, StrategyFactory<BranchingHeuristic> inner) {
    Permutation permutation = new Permutation();
    SearchView view = new ShuffledView(search, permutation);
    return new Shuffled(view, permutation, inner.create(view));
  }

  @Override
  public int pickVariable() {
    return permutation.actual(Picks.checked(main(), view));
  }

  @Override
  public boolean outranks(int variable, int other) {
    return main().outranks(permutation.shown(variable), permutation.shown(other));
  }

  @Override
  public void onVariablesAdded(int first) {
    permutation.extend(first, view);
    super.onVariablesAdded(first);
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    super.onRenumber(permutation.renumber(renumbering));
  }

  @Override
  public void onDecision(int literal) {
    int variable = permutation.shown(Literals.variable(literal));
    super.onDecision(Literals.of(variable, Literals.isPositive(literal)));
  }

  @Override
  public void onConflict(Conflict conflict) {
    shownConflict.source = conflict;
    super.onConflict(shownConflict);
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    super.onBacktrack(undone.over(literals));
  }

  private static final class ShownConflict implements Conflict {
    private final Permutation.Window clause;
    private final Permutation.Window learned;
    private final Permutation.Window involved;

    @SuppressWarnings("NullAway.Init") // Set before each use.
    private Conflict source;

    ShownConflict(Permutation permutation) {
      clause = permutation.literalWindow();
      learned = permutation.literalWindow();
      involved = permutation.variableWindow();
    }

    @Override
    public IntSlice clause() {
      return clause.over(source.clause());
    }

    @Override
    public IntSlice learned() {
      return learned.over(source.learned());
    }

    @Override
    public IntSlice involved() {
      return involved.over(source.involved());
    }

    @Override
    public int glue() {
      return source.glue();
    }

    @Override
    public int consistentTrailSize() {
      return source.consistentTrailSize();
    }
  }
}
