package org.keelsat.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.cli.io.Console;
import picocli.CommandLine;

class SearchOptionsTest {
  private static SolveRequest request(String... args) {
    SolveCommand command = new SolveCommand(new Console(System.in, System.out, System.err));
    return CommandLine.populateCommand(command, args).request(null);
  }

  @Test
  void optionsReachTheConfiguration() {
    SolverConfig config =
        request("a", "--disable=Lucky-Phases,probing", "--threads=2", "--branching=vsids").config();
    assertThat(List.of(Technique.values()))
        .filteredOn(technique -> !config.isEnabled(technique))
        .containsExactly(Technique.LUCKY_PHASES, Technique.PROBING);
    assertThat(config.threads()).isEqualTo(2);
    assertThat(config.branching().orElseThrow()).hasToString("vsids");
  }

  @Test
  void optionsChangeAConfigurationFromTheLab() {
    String text = "best: minisat; branching=lrb; threads=3; deterministic=true";
    SolverConfig config = request("a", "--branching=chb", "--config", text).config();
    assertThat(config.preset().orElseThrow().name()).isEqualTo("minisat");
    assertThat(config.branching().orElseThrow()).hasToString("chb");
    assertThat(config.threads()).isEqualTo(3);
    assertThat(config.isDeterministic()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "2.5, 2500000000",
    ".5, 500000000",
    "3., 3000000000",
    "99999999999999999999, 9223372036854775807"
  })
  void secondsBecomeNanoseconds(String seconds, long nanos) {
    assertThat(request("a", "--time-limit", seconds).timeLimitNanos()).isEqualTo(nanos);
  }
}
