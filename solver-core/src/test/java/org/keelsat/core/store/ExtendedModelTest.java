package org.keelsat.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.core.util.IntList;

/** Reads models of a chain in which each variable is eliminated as the negation of the next. */
class ExtendedModelTest {
  private static final int LAST = 20_000;

  private final ClauseStore store = new ClauseStore();

  ExtendedModelTest() {
    IntStream.rangeClosed(0, LAST).forEach(variable -> store.addVariable(variable + 1));
    IntStream.range(0, LAST).forEach(variable -> eliminate(variable, variable + 1));
  }

  @Test
  void aValueCostsWhatItDependsOn() {
    ExtendedModel model = model();
    assertThat(model.isTrue(LAST)).isFalse();
    assertThat(model.wordsRead()).isZero();

    assertThat(model.isTrue(LAST - 5)).isTrue();
    assertThat(model.wordsRead()).isBetween(5L, 50L);
  }

  @Test
  void allValuesTogetherCostLittleMoreThanOnePass() {
    ExtendedModel model = model();
    for (int variable = LAST; variable >= 0; variable--) {
      assertThat(model.isTrue(variable)).isEqualTo((LAST - variable) % 2 == 1);
    }
    assertThat(model.wordsRead()).isLessThan(11L * store.eliminated.snapshot().words() / 10);
  }

  @Test
  void aModelKeepsItsValuesWhenAVariableIsEliminatedInAnotherWay() {
    ExtendedModel before = model();
    store.activate(LAST - 2);
    store.eliminated.restore(LAST - 2, new IntList());
    eliminate(store.variables.internal(LAST - 2), LAST);

    assertThat(before.isTrue(LAST - 2)).isFalse();
    assertThat(model().isTrue(LAST - 2)).isTrue();
  }

  private ExtendedModel model() {
    return new ExtendedModel(
        Valuation.of(store.variables.copyFixedValues()), store.eliminated.snapshot());
  }

  private void eliminate(int variable, int opposite) {
    store.eliminated.open();
    for (int sign = 0; sign < 2; sign++) {
      IntList clause = new IntList();
      clause.add(2 * variable + sign);
      clause.add(2 * opposite + sign);
      store.eliminated.addClause(2 * variable + sign, clause, store.variables);
    }
    store.eliminate(variable);
  }
}
