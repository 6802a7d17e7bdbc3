package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.StrategyDefinition;

class ArgumentsTest {
  private static final String EXAMPLE = "../examples/cnf/petersen-3-colours.cnf";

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve FILE --assume -2 -3                       | -3            | --assume
          --assume 2 3 0 FILE                             | 3             | --assume
          FILE --assume=-2 -3,4                           | -3,4          | --assume
          FILE --quiet --disable probing subsumption      | subsumption   | --disable
          FILE --config minisat; branching=lrb            | branching=lrb | --config
          FILE --time-limit 1 000                         | 000           | --time-limit
          models FILE --over 1 2                          | 2             | --over
          backbone --assume -2 -3 FILE                    | -3            | --assume
          verify FILE --model FILE --assume 1 -2          | -2            | --assume
          evolve FILE --objectives ticks decisions        | decisions     | --objectives
          """)
  void aValueThatTheShellSplitIsRefusedBeforeAnyAnswer(String line, String rest, String option) {
    String args = line.replace("FILE", EXAMPLE);
    Run run = Run.of((Object[]) args.split(" ", -1));
    run.assertFailedWith("'" + rest + "' is no file", "belongs to " + option, "--help");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aFileMayFollowAValue() {
    // Maven's working directory has a folder of this name, which looks like no path.
    Run.of("--seed", 1, "src").assertFailedWith("src: this is a directory");
    Run run = Run.of("--seed", 1, "absent.cnf", "--threads", 1, EXAMPLE);
    run.assertFailedWith("absent.cnf: no such file");
    assertThat(run.answerLines()).contains("s SATISFIABLE");
    assertThat(Run.withInput("p cnf 1 1\n1 0\n", "--assume", "-1", "-").exitCode()).isEqualTo(20);
  }

  @Test
  void theHelpKnowsEveryCommand() {
    for (Subcommand command : Subcommand.values()) {
      assertThat(Run.of("help", command.word()).out()).contains("Usage: keelsat " + command.word());
    }
  }
}
