package org.keelsat.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
  private final Catalogue catalogue = Catalogue.load();

  @Test
  void findsAProviderOnTheClassPathOnce() {
    assertThat(catalogue.strategies(RestartPolicy.class))
        .extracting(StrategyDefinition::name)
        .containsExactly("echo");
    assertThat(catalogue.strategies(PhaseSelector.class)).isEmpty();
    assertThat(catalogue.presets()).containsExactly(catalogue.preset(" Plain "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          echo                               | 1 0.5 slow none
          echo()                             | 1 0.5 slow none
          ECHO ( Share = 1e-1 , count=9 )    | 9 0.1 slow none
          \uFEFFecho(2)                     | 2 0.5 slow none
          echo(\uFF12, \uFF10.\uFF13)         | 2 0.3 slow none
          echo(2, 1, fast)                   | 2 1.0 fast none
          echo(inner=a(b=1, c(2)), count=4)  | 4 0.5 slow a(b=1, c(2))
          echo(1, 0, slow, a(b=1))           | 1 0.0 slow a(b=1)
          """)
  void passesArgumentsByNameOrPosition(String text, String arguments) {
    StrategyFactory<RestartPolicy> factory = catalogue.factory(RestartPolicy.class, text);
    assertThat(factory).hasToString(text);
    assertThat(factory.create(null)).hasToString(arguments);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          eco                 | choose from echo
          echo(count=10)      | count must be a whole number from 1 to 9
          echo(count=1.5)     | count must be a whole number
          echo(share=NaN)     | share must be a number from 0 to 1
          echo(pace=brisk)    | one of slow, fast
          echo(size=1)        | no parameter is named size
          echo(1, count=2)    | count is given twice
          echo(1,0,slow,a,b)  | too many arguments
          echo(,1)            | missing at column 6
          echo(1              | never closed
          echo(1)x            | text follows
          """)
  void refusesATextWithItsCause(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> catalogue.factory(RestartPolicy.class, text))
        .withMessageStartingWith("restart \"" + text + "\": ")
        .withMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', choose from echo",
    "echo(count=, ), count must be a whole number",
    "echo(, =1), echo takes count",
    "echo(, '', never closed"
  })
  void abbreviatesALongTextAndKeepsTheCause(String before, String after, String cause) {
    String text = before + "7".repeat(50_000) + after;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> catalogue.factory(RestartPolicy.class, text))
        .withMessageMatching("restart .{1,1000}")
        .withMessageContainingAll("7 ... 7", cause);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> catalogue.preset(text))
        .withMessageMatching("preset .{1,150}plain");
  }

  @Test
  void refusesEndlessNesting() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> catalogue.factory(RestartPolicy.class, "echo(".repeat(1000)))
        .withMessageContaining("nest deeper");
  }

  @Test
  void namesTheProvidersThatClash() {
    StrategyProvider rival = () -> new EchoProvider().strategies();
    assertThatIllegalStateException()
        .isThrownBy(() -> new Catalogue(List.of(new EchoProvider(), rival)))
        .withMessageContainingAll("restart echo", "EchoProvider", "CatalogueTest");
  }
}
