package org.keelsat.bench.driver;

import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.RandomAccessModel;
import org.sat4j.specs.SearchListenerAdapter;

/**
 * Sat4j, enumerating within one search: a listener blocks each model on the fly. Its own {@code
 * SearchEnumeratorListener} does that too, but cannot project.
 */
final class Sat4jListenerDriver extends Sat4jDriver {
  @Override
  public void forEachModel(int[] variables, Predicate<IntPredicate> visitor) {
    solver.setSearchListener(new Blocker(variables, visitor));
    solve();
  }

  @SuppressWarnings("serial") // Sat4j's listeners are serializable, but none is ever serialized.
  private static final class Blocker extends SearchListenerAdapter<ISolverService> {
    private final int[] variables;
    private final Predicate<IntPredicate> visitor;
    private @Nullable ISolverService search;

    Blocker(int[] variables, Predicate<IntPredicate> visitor) {
      this.variables = variables;
      this.visitor = visitor;
    }

    @Override
    public void init(ISolverService service) {
      search = service;
    }

    /** The search ends unless a clause is added. */
    @Override
    public void solutionFound(int[] literals, RandomAccessModel model) {
      if (search != null && visitor.test(model::model)) {
        search.addClauseOnTheFly(Driver.blockingClause(variables, model::model));
      }
    }
  }
}
