package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.session.Fixtures.GUARD;
import static org.keelsat.core.session.Fixtures.counter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.Oracle;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Preset;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/** What a user's strategy is asked and told. */
class StrategyEventsTest {
  /** Keeps each variable's number in a table, and checks the whole table at every decision. */
  private static final class Labeller implements BranchingHeuristic {
    private final SearchView search;
    private final VariableTable labels;
    private final Map<String, Long> counts = new HashMap<>();

    Labeller(SearchView search) {
      this.search = search;
      labels = search.newTable();
    }

    @Override
    public void onVariablesAdded(int first) {
      for (int variable = first; variable < search.variableCount(); variable++) {
        assertThat(labels.get(variable)).isZero();
        labels.set(variable, search.userVariable(variable));
      }
    }

    @Override
    public void onRenumber(Renumbering renumbering) {
      assertThat(renumbering.oldCount()).isGreaterThanOrEqualTo(search.variableCount());
      counts.merge("renumberings", 1L, Long::sum);
    }

    @Override
    public void onConflict(Conflict conflict) {
      for (int i = 0; i < conflict.learned().size(); i++) {
        assertThat(search.value(conflict.learned().get(i))).isEqualTo(-1);
      }
      counts.merge("conflicts-heard", 1L, Long::sum);
    }

    @Override
    public int pickVariable() {
      int picked = -1;
      for (int variable = search.variableCount() - 1; variable >= 0; variable--) {
        if (search.isFree(variable)) {
          assertThat((int) labels.get(variable)).isEqualTo(search.userVariable(variable));
          picked = variable;
        }
      }
      counts.merge("picks", 1L, Long::sum);
      return picked;
    }

    @Override
    public Map<String, Long> counters() {
      return counts;
    }
  }

  /** Writes C for a conflict, Y or N for its answer, R for a restart and A for its activation. */
  private record Diary(StringBuilder events) implements RestartPolicy {
    @Override
    public void onConflict(Conflict conflict) {
      events.append('C');
    }

    @Override
    public boolean shouldRestart() {
      boolean due = events.length() % 3 == 0;
      events.append(due ? 'Y' : 'N');
      return due;
    }

    @Override
    public void onRestart() {
      events.append('R');
    }

    @Override
    public void onActivate() {
      events.append('A');
    }
  }

  @Test
  void aTableFollowsRenumberingAndRestoration() {
    List<int[]> clauses = new ArrayList<>(Formulas.chain(500, 600));
    clauses.addAll(Formulas.guarded(GUARD, Formulas.pigeons(5)));
    Solver solver =
        Fixtures.hurried(SolverConfig.builder().branching(Labeller::new))
            .add(Formulas.cnf(clauses));
    assertThat(solver.solve(GUARD).isUnsatisfiable()).isTrue();
    assertThat(counter(solver, "renumberings"))
        .isPositive()
        .isEqualTo(counter(solver, "compactions"));
    long picks = counter(solver, "picks");

    clauses.add(new int[] {510, 520, -590});
    Oracle.assertSatisfies(solver.add(510, 520, -590).solve().model(), clauses);
    assertThat(counter(solver, "restored-variables")).isPositive();
    assertThat(counter(solver, "picks")).isGreaterThan(picks);
  }

  @Test
  void strategiesThatAreSetServeEveryMode() {
    long[] phases = {0};
    Solver solver =
        Fixtures.hurried(
            SolverConfig.builder()
                .branching(Labeller::new)
                .restart(search -> () -> false)
                .phase(search -> variable -> ++phases[0] > 0));
    Fixtures.endless(solver).solve(Limits.conflicts(300), GUARD);
    assertThat(counter(solver, "mode-switches")).isGreaterThan(2);
    assertThat(counter(solver, "picks")).isEqualTo(solver.statistics().decisions());
    assertThat(phases[0]).isEqualTo(solver.statistics().decisions());
    assertThat(solver.statistics().restarts()).isZero();
  }

  @Test
  void aRestartPolicyIsAskedAtMostOnceForEachConflictAndObeyed() {
    StringBuilder events = new StringBuilder();
    Solver solver =
        Fixtures.endless(
            Solver.create(SolverConfig.builder().restart(search -> new Diary(events)).build()));
    solver.solve(Limits.conflicts(60), GUARD);
    assertThat(events).matches("(C(N|YR)?)+").contains("N", "Y");
    assertThat(solver.statistics().restarts())
        .isEqualTo(events.chars().filter(event -> event == 'R').count());
  }

  @Test
  void modesTakeTurnsAndHearOnlyTheirOwnConflicts() {
    StringBuilder first = new StringBuilder();
    StringBuilder second = new StringBuilder();
    Preset preset = Preset.of("two", "", search -> clauses -> {}, mode(first), mode(second));
    Solver solver = Fixtures.endless(Fixtures.hurried(SolverConfig.builder().preset(preset)));
    solver.solve(Limits.conflicts(200), GUARD);
    assertThat(first).startsWith("C").contains("A");
    assertThat(second).startsWith("A").contains("C");
    String both = first.toString() + second;
    assertThat(both.chars().filter(event -> event == 'A').count())
        .isEqualTo(counter(solver, "mode-switches"));
    assertThat(both.chars().filter(event -> event == 'C').count())
        .isEqualTo(counter(solver, "conflicts-heard"))
        .isLessThanOrEqualTo(200);
  }

  @Test
  void aModeThatHasHadNoTurnHearsOfVariablesBeforeTheyAreRenumbered() {
    Preset.Mode later =
        new Preset.Mode(
            Catalogue.load().factory(BranchingHeuristic.class, "vsids"),
            search -> () -> false,
            search -> variable -> true);
    Preset preset = Preset.of("two", "", search -> clauses -> {}, mode(new StringBuilder()), later);
    Solver solver = Fixtures.hurried(SolverConfig.builder().preset(preset));
    solver.add(Formulas.cnf(Formulas.chain(2000, 4000))).add(2000).add(1, 2, 3);
    for (int call = 0; call < 100; call++) {
      assertThat(solver.add(1, 2, 4 + call).solve(-1, -2).model().isTrue(4 + call)).isTrue();
    }
    assertThat(counter(solver, "compactions")).isPositive();
    assertThat(counter(solver, "mode-switches")).isZero();
  }

  @Test
  void aPhaseSelectorThatIsSetMakesEveryDecisionOfEveryCall() {
    Solver solver =
        Solver.create(
            SolverConfig.builder()
                .phase(search -> variable -> search.userVariable(variable) % 2 == 0)
                .build());
    solver.add(1, 2, 3, 4).add(-1, -2, -3, -4);
    assertThat(List.of(-1, 2, -3, 4)).allMatch(solver.solve().model()::isTrue);
    assertThat(List.of(1, -2, -3, 4)).allMatch(solver.solve(1, -2).model()::isTrue);
    assertThat(List.of(-1, 2, -3, 4)).allMatch(solver.solve().model()::isTrue);
  }

  @ParameterizedTest
  @MethodSource("everyBranchingAndPhase")
  void aVariableMayFirstAppearInAnAssumptionAfterTenSolves(SolverConfig.Builder config) {
    List<int[]> clauses = Formulas.planted(60, 250, 3);
    Solver solver = Fixtures.hurried(config).add(Formulas.cnf(clauses));
    for (int variable = 1; variable <= 10; variable++) {
      solver.solve(variable, -variable - 1);
    }
    assertThat(solver.solve(-7777).model().isTrue(-7777)).isTrue();
    clauses.add(new int[] {7777, 8888});
    Oracle.assertSatisfies(solver.add(7777, 8888).solve().model(), clauses);
  }

  static Stream<SolverConfig.Builder> everyBranchingAndPhase() {
    Catalogue catalogue = Catalogue.load();
    return Stream.concat(
        catalogue.strategies(BranchingHeuristic.class).stream()
            .map(entry -> SolverConfig.builder().branching(entry.name())),
        catalogue.strategies(PhaseSelector.class).stream()
            .map(entry -> SolverConfig.builder().phase(entry.name())));
  }

  private static Preset.Mode mode(StringBuilder events) {
    return new Preset.Mode(Labeller::new, search -> new Diary(events), search -> variable -> true);
  }
}
