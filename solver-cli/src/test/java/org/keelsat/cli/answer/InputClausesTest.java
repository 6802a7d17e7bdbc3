package org.keelsat.cli.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Model;

class InputClausesTest {
  @Test
  void aModelMustSatisfyEarlierClausesAndTheAssumptions() {
    InputClauses given = new InputClauses("f");
    given.add(Cnf.builder().add(-1).build());
    given.add(Cnf.builder().add(-2, 3).build());
    Model allTrue = literal -> literal > 0;
    Model allFalse = literal -> literal < 0;
    assertThatIllegalStateException()
        .isThrownBy(() -> given.checkedValues(allTrue, new int[0]))
        .withMessageContaining("(-1)");
    assertThatIllegalStateException()
        .isThrownBy(() -> given.checkedValues(allFalse, new int[] {-2, 4}))
        .withMessageContaining("assumption 4");
    assertThat(given.checkedValues(allFalse, new int[] {-4})).containsExactly(-1, -2, -3, -4);
    assertThat(given.allValues(allTrue, new int[0])).containsExactly(1, 2, 3);

    given.add(Cnf.builder().add(2_000_000_000).build());
    assertThatIllegalStateException()
        .isThrownBy(() -> given.checkedValues(allFalse, new int[0]))
        .withMessageContaining("(2000000000)");
  }
}
