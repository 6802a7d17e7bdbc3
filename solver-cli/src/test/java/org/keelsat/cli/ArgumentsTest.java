package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.SolverConfig;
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

  @Test
  void optionsChangeAConfigurationFromTheLab() {
    String text = "best: minisat; branching=lrb; threads=3; deterministic=true";
    SolverConfig config = byPicocli("solve", "a", "--branching=chb", "--config", text).config();
    assertThat(config.preset().orElseThrow().name()).isEqualTo("minisat");
    assertThat(config.branching().orElseThrow()).hasToString("chb");
    assertThat(config.threads()).isEqualTo(3);
    assertThat(config.isDeterministic()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve                          | FILE
          solv a.cnf                     | 'solv' is neither a command nor a file
          absent.cnf                     | absent.cnf: no such file
          a.cnf --config phase=none      | phase "none"
          .                              | directory
          - -                            | only once
          a.cnf --fast                   | --fast
          a.cnf --time-limit             | --time-limit
          a.cnf --time-limit -1          | no number of seconds
          a.cnf --time-limit NaN         | no number of seconds
          a.cnf --seed 1 --seed 2        | only once
          a.cnf --threads 0              | threads must be
          a.cnf --preset none-such       | preset "none-such"
          a.cnf --branching none-such    | branching "none-such"
          a.cnf --restart none-such      | restart "none-such"
          a.cnf --deletion none-such     | deletion "none-such"
          a.cnf --phase none-such        | phase "none-such"
          a.cnf --disable magic          | choose from lucky-phases
          a.cnf --disable                | --disable
          a.cnf --assume 1,0,2           | '0' is no literal
          a.cnf --assume -2147483648     | is no literal
          a.cnf --assume 4294967297      | is no literal
          models a --over -3             | '-3' is no variable
          models a --over 9-7            | '9-7' is no variable or rising range
          models a --limit 0             | 1 or more
          backbone a --over 1-2147483647 | at most 10000000
          a.cnf b --proof p              | one formula
          a.cnf --proof absent/p         | directory does not exist
          verify a                       | either --model
          verify - --model -             | only once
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
