package org.keelsat.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.SearchView;

class ScriptedSearchTest {
  /** Deciding 1, 2 and 3 implies 4, and then 5 both ways. The first UIP is 4. */
  private static final int[][] CLAUSES = {{-3, 4}, {-1, -4, 5}, {-1, -4, -5}, {2, 6}};

  private final List<String> heard = new ArrayList<>();

  private record Listener(SearchView search, List<String> heard) implements RestartPolicy {
    @Override
    public boolean shouldRestart() {
      return false;
    }

    @Override
    public void onDecision(int literal) {
      heard.add("decision " + named(literal));
    }

    @Override
    public void onConflict(Conflict conflict) {
      heard.add(
          "learned "
              + named(conflict.learned())
              + ", glue "
              + conflict.glue()
              + ", involved "
              + conflict.involved().size()
              + ", clause "
              + conflict.clause().size()
              + ", consistent "
              + conflict.consistentTrailSize()
              + ", level "
              + search.decisionLevel());
    }

    @Override
    public void onBacktrack(IntSlice literals) {
      heard.add("undone from " + named(literals.get(0)) + ": " + literals.size());
    }

    @Override
    public void onRenumber(Renumbering renumbering) {
      heard.add(
          "renumbered "
              + IntStream.range(0, renumbering.oldCount())
                  .map(renumbering::newVariable)
                  .boxed()
                  .toList());
    }

    @Override
    public void onModeSwitch(int mode) {
      heard.add("mode " + mode);
    }

    @Override
    public void onActivate() {
      heard.add("active");
    }

    private List<Integer> named(IntSlice literals) {
      return IntStream.range(0, literals.size()).mapToObj(i -> named(literals.get(i))).toList();
    }

    private int named(int literal) {
      return search.userVariable(Literals.variable(literal))
          * (Literals.isPositive(literal) ? 1 : -1);
    }
  }

  private ScriptedSearch<RestartPolicy> listening() {
    ScriptedSearch<RestartPolicy> search =
        ScriptedSearch.of(RestartPolicy.class, view -> new Listener(view, heard));
    List.of(CLAUSES).forEach(search::add);
    return search;
  }

  @Test
  void aConflictIsAsWorkedOutByHandAndAsInTheEngine() {
    ScriptedSearch<RestartPolicy> search = listening().decide(1, 2, 3);
    assertThat(search.learned()).containsExactly(List.of(-4, -1));
    assertThat(search.trail()).containsExactly(1, -4, -3);
    assertThat(heard)
        .containsExactly(
            "decision 1",
            "decision 2",
            "decision 3",
            "learned [-4, -1], glue 1, involved 3, clause 3, consistent 2, level 3",
            "undone from 2: 4");

    List<String> inTheEngine = new ArrayList<>();
    SolverConfig config =
        SolverConfig.builder()
            .branching("priorities(1 2 3)")
            .phase("saved")
            .restart(view -> new Listener(view, inTheEngine))
            .build();
    try (Solver solver = Solver.create(config)) {
      List.of(CLAUSES).forEach(solver::add);
      solver.solve();
    }
    assertThat(inTheEngine).startsWith(heard.toArray(String[]::new));
  }

  @Test
  void anotherModeIsSilentButForVariables() {
    ScriptedSearch<RestartPolicy> search = listening();
    search.inAnotherMode(() -> search.decide(1, 3).add(-2).simplify());
    assertThat(heard)
        .containsExactly("mode 1", "renumbered [0, -1, 1, 2, 3, -1]", "mode 0", "active");
    assertThat(search.decide(3).trail()).containsExactly(3, 4, -1);
  }

  @Test
  void picksAreInTheUsersNumbersAlsoAfterRenumbering() {
    ScriptedSearch<BranchingHeuristic> search =
        ScriptedSearch.of(
            BranchingHeuristic.class, Catalogue.load().factory(BranchingHeuristic.class, "vsids"));
    search.add(1).add(2, 3).add(-4, 5).add(-4, -5).simplify().decide(4);
    assertThat(search.pickVariable()).as("the free one of the conflict").isEqualTo(5);
  }

  @Test
  void aReductionSparesAReason() {
    ScriptedSearch<DeletionPolicy> search =
        ScriptedSearch.of(
            DeletionPolicy.class,
            view -> clauses -> IntStream.range(0, clauses.size()).forEach(clauses::delete));
    search.add(-1, -2, -3, 4).add(-1, -2, -3, -4).decide(1, 2, 3);
    assertThat(search.reduce().learned()).containsExactly(List.of(-3, -2, -1));
    assertThat(search.restart().reduce().learned()).isEmpty();
  }

  @Test
  void anImpossibleMoveIsRefused() {
    ScriptedSearch<RestartPolicy> search = listening().decide(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> search.decide(-4))
        .withMessageContaining("not free");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> search.decide(7))
        .withMessageContaining("1 to 6");
    assertThatIllegalArgumentException().isThrownBy(() -> search.add(Integer.MIN_VALUE));
    assertThatIllegalStateException()
        .isThrownBy(() -> search.add(1).add(3))
        .withMessageContaining("unsatisfiable");
  }
}
