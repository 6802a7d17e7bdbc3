package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.keelsat.core.session.Fixtures.counter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Clause;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.core.testing.Formulas;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.Literals;

class HintsTest {
  private final Solver solver = Solver.create();

  @Test
  void hintsChooseAmongTheModels() {
    for (int wanted = 1; wanted <= 5; wanted++) {
      Solver one = Solver.create().addExactly(1, 1, 2, 3, 4, 5);
      assertThat(one.solve().isSatisfiable()).isTrue();
      assertThat(one.hint(wanted).solve().model().isTrue(wanted)).isTrue();
    }
  }

  @Test
  void longerHintsPropagate() {
    solver.add(1, 2, 3, 4).hint(-1).hint(1, -2).hint(Literal.of(2), Literal.of(-3));
    Model model = solver.solve().model();
    assertThat(IntStream.rangeClosed(1, 4).filter(model::isTrue)).containsExactly(4);
  }

  @Test
  void aRefutedHintIsWithdrawnAndTheOthersStay() {
    solver.add(-1, 2).add(-1, -2).add(3, 4).hint(1).hint(-3);
    assertThat(solver.solve().model().isTrue(-3)).isTrue();
    assertThat(counter(solver, "refuted-hints")).isEqualTo(1);
    assertThat(counter(solver, "hint-dominators")).isEqualTo(1);
    assertThat(counter(solver, "fixed-variables")).as("not 1 was learned").isEqualTo(1);
  }

  /** The hint's clause holds in no model, so each of its literals is false in all. */
  @Test
  void aRefutedClauseGivesAUnitForEachLiteral() {
    Solver plain = Solver.create(Fixtures.only().build());
    plain.add(-1, 3).add(-1, -3).add(-2, 4).add(-2, -4).add(5, 6).hint(1, 2);
    assertThat(plain.solve().isSatisfiable()).isTrue();
    assertThat(counter(plain, "refuted-hints")).isEqualTo(1);
    assertThat(counter(plain, "fixed-variables")).isEqualTo(2);
  }

  @Test
  void aHintRefutedUnderAssumptionsTeachesNothingWithoutThem() {
    solver.add(-1, -2, 3).add(-1, -2, -3).hint(2);
    assertThat(solver.solve(1).model().isTrue(-2)).isTrue();
    assertThat(counter(solver, "refuted-hints")).isEqualTo(1);
    assertThat(solver.solve(2).isSatisfiable()).isTrue();
  }

  @Test
  void contradictoryHintsChangeNeitherModelsNorBackbone() {
    solver.add(1, 2).add(3).hint(1).hint(-1).hint(-3).hint(Clause.empty()).hint(2, -2);
    assertThat(solver.models().count()).isEqualTo(3);
    assertThat(solver.backbone()).containsExactly(Literal.of(3));
  }

  @Test
  void aHintDeclaresNoVariableAndWaitsForIt() {
    solver.hint(-7).hint(-1).add(1, 2);
    assertThat(solver.models().count()).isEqualTo(3);
    assertThat(solver.newVariable().variable()).isEqualTo(3);
    assertThat(solver.add(7, 8).solve().model().isTrue(-7)).isTrue();
  }

  @Test
  void aHintEndsWithItsScopeAndFollowsACopy() {
    solver.add(1, 2).push().hint(-1).solve();
    assertThat(solver.copy().solve().model().isTrue(-1)).isTrue();
    assertThat(solver.pop().hint(-2).solve().model().isTrue(-2)).isTrue();
    assertThat(counter(solver, "refuted-hints")).as("the two never met").isZero();
  }

  @Test
  void aHintBringsAnEliminatedVariableBack() {
    Solver hurried = Fixtures.endless(Fixtures.hurried(SolverConfig.builder()));
    hurried.add(2001, 2002).solve(Limits.conflicts(200), Fixtures.GUARD);
    for (int sign : new int[] {1, -1}) {
      Model model = hurried.push().hint(sign * 2001).solve(-Fixtures.GUARD).model();
      assertThat(model.isTrue(sign * 2001)).isTrue();
      hurried.pop();
    }
    assertThat(counter(hurried, "restored-variables")).isPositive();
  }

  @Test
  void mostOfAModelSavesMostConflicts() {
    Cnf formula = Formulas.cnf(Formulas.planted(250, 1100, 3));
    Model known = solver.add(formula).solve().model();
    Solver hinted = Solver.create().add(formula);
    for (int variable = 1; variable <= 225; variable++) {
      hinted.hint(known.isTrue(variable) == (variable % 100 != 0) ? variable : -variable);
    }
    assertThat(hinted.solve().isSatisfiable()).isTrue();
    assertThat(hinted.statistics().conflicts()).isLessThan(solver.statistics().conflicts() / 2);
  }

  @Test
  void aBadHintIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.hint(1, 0))
        .withMessageContaining("hint");
    assertThat(solver.solve().isSatisfiable()).isTrue();
  }

  @Test
  void aGeneratorSteersTheSearch() {
    HintGenerator firstIsFalse = () -> new int[] {Literals.of(0, false)};
    Solver steered = Solver.create(Fixtures.only().hints(search -> firstIsFalse).build());
    assertThat(Solver.create(Fixtures.only().build()).add(1, 2).solve().model().isTrue(1)).isTrue();
    assertThat(steered.add(1, 2).solve().model().isTrue(-1)).isTrue();
  }

  /** The first hint implies nothing, so adding clauses leaves the hints' state standing. */
  @Test
  void aGeneratorMayHintAtAVariableThatALaterCallBrings() {
    int[] hint = {Literals.of(0, true), Literals.of(1, true)};
    Solver steered = Solver.create(Fixtures.only().hints(search -> () -> hint).build());
    assertThat(steered.add(1, 2).solve().isSatisfiable()).isTrue();
    Arrays.fill(hint, Literals.of(999, false));
    steered.add(Formulas.cnf(Formulas.chain(3, 1000)));
    assertThat(steered.solve().model().isTrue(-1000)).isTrue();
  }

  @Test
  void aGeneratorThatBreaksItsContractIsNamed() {
    Solver broken = Solver.create(Fixtures.only().hints(search -> () -> new int[] {4}).build());
    assertThatIllegalStateException()
        .isThrownBy(broken.add(1, 2)::solve)
        .withMessageContainingAll("HintsTest", "literal 4", "from 0 to 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"afb(alpha=0, after=10, longer=1)", "rh"})
  void builtInGeneratorsProposeHints(String text) {
    Solver guessing = Solver.create(SolverConfig.builder().hints(text).build());
    assertThat(guessing.add(Formulas.cnf(Formulas.pigeons(7))).solve().isUnsatisfiable()).isTrue();
    assertThat(counter(guessing, "generated-hints")).isPositive();
  }
}
