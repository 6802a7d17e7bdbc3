package org.keelsat.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.lab.experiment.Configuration;

class SweepTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          a=1..3             > a=1 a=2 a=3
          (0.8..0.95+0.05)   > (0.8) (0.85) (0.9) (0.95)
          0.98..1            > 0.98 0.99 1
          100..900*2         > 100 200 400 800
          0.001..0.1*10      > 0.001 0.01 0.1
          -1..1              > -1 0 1
          {a|b(1..2)};5..6   > a;5 a;6 b(1);5 b(1);6 b(2);5 b(2);6
          evolved(s*0.5+i)   > evolved(s*0.5+i)
          """)
  void aTextStandsForEachCombination(String text, String expected) {
    assertThat(Sweep.of(text)).map(Sweep::text).containsExactly(expected.split(" "));
  }

  @Test
  void aNameGetsTheValuesAfterIt() {
    assertThat(
            Configurations.sweep(
                List.of("a..b: restart={luby|fixed}(50..100*2)", "plain: sat", "threads=1..2")))
        .map(Configuration::name)
        .containsExactly(
            "a..b luby 50",
            "a..b luby 100",
            "a..b fixed 50",
            "a..b fixed 100",
            "plain",
            "threads=1",
            "threads=2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          restart=luby(9..1)                       > 9..1 is no rising range
          restart=luby(1..9+0)                     > no rising range
          restart=luby(0..9*2)                     > no rising range
          restart=luby(1..)                        > a range is written as
          restart={luby|fixed                      > a range is written as
          restart=luby(1..999999999999)            > more than 1000
          restart=luby(1..40); deletion=glue(1..40) > more than 1000
          branching=vsids(0.5..1.5+0.5)            > decay must be a number from 0.01 to 1
          """)
  void aBadRangeIsRefusedWithItsCause(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Configurations.sweep(List.of(text)))
        .withMessageContaining(cause);
  }
}
