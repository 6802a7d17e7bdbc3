package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.keelsat.Clause;
import org.keelsat.Model;
import org.keelsat.Propagator;
import org.keelsat.Solver;

/** What a propagator gets wrong is named. The model-based property checks those that are right. */
class PropagatorsTest {
  /** Once 1 is true it propagates 2, which a clause then contradicts. */
  private static final class Implying implements Propagator {
    private final int literal;
    private final Clause reason;
    private final Set<Integer> holds = new HashSet<>();

    Implying(int literal, Clause reason) {
      this.literal = literal;
      this.reason = reason;
    }

    @Override
    public List<Clause> veto(Model model) {
      return List.of();
    }

    @Override
    public void onAssign(int assigned) {
      holds.add(assigned);
    }

    @Override
    public void onUnassign(int assigned) {
      holds.remove(assigned);
    }

    @Override
    public int propagate() {
      return holds.contains(1) && !holds.contains(literal) ? literal : 0;
    }

    @Override
    public Clause reason(int implied) {
      return reason;
    }
  }

  private static void assertFault(Propagator propagator, String cause) {
    Solver solver =
        Solver.create().add(-2, 3).add(-2, -3, -1).addPropagator(propagator, 1, 2, 3, 4);
    assertThatIllegalStateException()
        .isThrownBy(() -> solver.solve(1))
        .withMessageContainingAll(propagator.getClass().getName(), cause);
    Fixtures.assertRefusesCalls(solver, cause);
  }

  @Test
  void aReasonMustFitTheTrail() {
    assertFault(new Implying(2, Clause.of(-1)), "lacks 2");
    assertFault(new Implying(2, Clause.of(2, 4)), "4 was not false");
    assertFault(new Implying(2, Clause.of(2, 1)), "1 was not false");
    assertFault(new Implying(2, Clause.of(2, 9)), "9, whose variable it does not observe");
    assertFault(new Implying(9, Clause.of(9, -1)), "propagated 9");
  }

  @Test
  void aVetoNeedsAFalseClause() {
    assertFault(model -> List.of(Clause.of(1)), "without a clause that is false");
    assertFault(model -> null, "null");
  }

  @Test
  void aPropagatorGoesWithItsScopeAndNotIntoACopy() {
    Solver solver = Solver.create().add(1, 2).push();
    solver.addPropagator(model -> model.isTrue(1) ? List.of(Clause.of(-1)) : List.of(), 1);

    assertThat(solver.models()).map(Model::toString).containsExactly("-1 2");
    assertThat(solver.copy().models()).hasSize(3);
    assertThat(solver.pop().models()).hasSize(3);
  }
}
