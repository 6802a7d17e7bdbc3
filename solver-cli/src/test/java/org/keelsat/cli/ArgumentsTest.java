package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Technique;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.StrategyDefinition;
import picocli.CommandLine;

class ArgumentsTest {
  private final CommandLine grammar =
      Keelsat.grammar(new Console(System.in, System.out, System.err));

  private SolveRequest byPicocli(String... args) {
    SolveCommand command =
        grammar.parseArgs(args).subcommand().commandSpec().commandLine().getCommand();
    return command.request(null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve a.cnf",
        "solve - --quiet",
        "solve --time-limit 2.5 a @b --seed -7",
        "solve list help --seed 010",
        "solve a --quiet b --time-limit 99999999999999999999",
        "solve a --time-limit .5",
        "solve --quiet --disable elimination,Lucky-Phases a --disable=probing --seed=3"
      })
  void theShortCutAgreesWithPicocli(String line) {
    String[] args = line.split(" ", -1);
    assertThat(PlainSolve.parse(args)).usingRecursiveComparison().isEqualTo(byPicocli(args));
  }

  @Test
  void everyCommandIsKnownAsAFirstWord() {
    assertThat(Main.FIRST_WORDS)
        .containsAll(grammar.getSubcommands().keySet())
        .containsAll(grammar.getCommandSpec().optionsMap().keySet());
  }

  @Test
  void optionsReachTheConfiguration() {
    SolveRequest request =
        byPicocli(
            "solve", "a", "--disable=lucky-phases,probing", "--threads=2", "--branching=vsids");
    assertThat(List.of(Technique.values()))
        .filteredOn(technique -> !request.config().isEnabled(technique))
        .containsExactly(Technique.LUCKY_PHASES, Technique.PROBING);
    assertThat(request.config().threads()).isEqualTo(2);
    assertThat(request.config().branching().orElseThrow()).hasToString("vsids");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve                      | FILE
          solv                       | solv: no such file; keelsat --help
          .                          | directory
          - -                        | only once
          a --fast                   | --fast
          a --time-limit             | --time-limit
          a --time-limit -1          | no number of seconds
          a --time-limit NaN         | no number of seconds
          a --seed 1 --seed 2        | only once
          a --threads 0              | threads must be
          a --preset none-such       | preset "none-such"
          a --branching none-such    | branching "none-such"
          a --restart none-such      | restart "none-such"
          a --deletion none-such     | deletion "none-such"
          a --phase none-such        | phase "none-such"
          a --disable magic          | choose from lucky-phases
          a --disable                | --disable
          a --assume 1,0,2           | '0' is no literal
          a --assume -2147483648     | is no literal
          a --assume 4294967297      | is no literal
          models a --over -3         | '-3' is no variable
          models a --over 9-7        | '9-7' is no variable or rising range
          models a --limit 0         | 1 or more
          backbone a --over 1-2147483647 | at most 10000000
          a b --proof p              | one formula
          a --proof absent/p         | directory does not exist
          verify a                   | either --model
          verify - --model -         | only once
          """)
  void aMistakeIsOneLineOnStandardError(String line, String cause) {
    Run run = Run.of((Object[]) line.split(" ", -1));
    run.assertFailedWith(cause);
    assertThat(run.answerLines()).isEmpty();
  }

  @Test
  void explainsItself() {
    Run.of().assertFailedWith("name a file or a command");
    assertThat(Run.of("--help").out()).contains("solve", "verify", "list", "Examples:");
    assertThat(Run.of("solve", "--help").out()).contains("--time-limit", "lucky-phases");
    assertThat(Run.of("--version").out()).matches("KeelSAT \\d+\\.\\d+\\.\\S+\\R");
  }

  @Test
  void listsTheCatalogue() {
    String list = Run.of("list").out();
    Catalogue catalogue = Catalogue.load();
    assertThat(catalogue.presets()).isNotEmpty().allMatch(preset -> list.contains(preset.help()));
    for (StrategyDefinition<?> strategy : catalogue.strategies(BranchingHeuristic.class)) {
      assertThat(list).contains(strategy.name(), strategy.help());
      for (Parameter parameter : strategy.parameters()) {
        assertThat(list).contains(parameter.name() + "=" + parameter.defaultValue());
      }
    }
  }
}
