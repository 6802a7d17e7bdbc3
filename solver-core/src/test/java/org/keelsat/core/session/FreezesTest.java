package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.Technique;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Variables;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.util.IntList;
import org.keelsat.query.Queries;

/** A frozen variable is not eliminated, and one whose freezes have all ended is. */
class FreezesTest {
  /** It is in the middle of a chain, so eliminating it always pays. */
  private static final int LINK = 2005;

  private final Workspace workspace =
      new Workspace(Fixtures.only(Technique.ELIMINATION).build(), new Pace(0.001));
  private final Solver solver =
      Fixtures.endless(new Session(workspace)).add(Formulas.cnf(Formulas.chain(2000, 2010)));

  @Test
  void freezesAreCounted() {
    IntList link = new IntList();
    link.add(workspace.users.externalLiteral(LINK));
    workspace.engine.freeze(link);
    workspace.engine.freeze(link);

    workspace.engine.thaw(link);
    assertThat(isEliminatedByASearch()).isFalse();
    workspace.engine.thaw(link);
    assertThat(isEliminatedByASearch()).isTrue();
  }

  @Test
  void aVariableThatTheUserAssumedStays() {
    solver.solve(-Fixtures.GUARD, LINK);
    assertThat(isEliminatedByASearch()).isFalse();
  }

  @Test
  void theFreezeOfABackboneEndsWithIt() {
    Queries link = Queries.of(solver).assuming(-Fixtures.GUARD).over(LINK);
    assertThat(link.backbone().value()).contains(List.of());
    assertThat(isEliminatedByASearch()).isTrue();
  }

  @Test
  void theFreezeOfAnAbandonedEnumerationEndsWithTheNextSolve() {
    Queries link = Queries.of(solver).assuming(-Fixtures.GUARD).over(LINK);
    assertThat(link.forEachModel(model -> false).partial()).isOne();
    assertThat(isEliminatedByASearch()).isTrue();
  }

  @Test
  void anEnumerationGoesOnAfterItsVariableWasEliminatedInBetween() {
    List<Boolean> values = new ArrayList<>();
    Queries.of(solver)
        .assuming(-Fixtures.GUARD)
        .over(LINK)
        .forEachModel(
            model -> {
              assertThat(isEliminatedByASearch()).isTrue();
              return values.add(model.isTrue(LINK));
            });
    assertThat(values).containsExactlyInAnyOrder(true, false);
  }

  private boolean isEliminatedByASearch() {
    solver.solve(Limits.conflicts(2000), Fixtures.GUARD);
    int external = workspace.users.index().find(LINK);
    return workspace.engine.store.variables.internal(external) == Variables.ELIMINATED;
  }
}
