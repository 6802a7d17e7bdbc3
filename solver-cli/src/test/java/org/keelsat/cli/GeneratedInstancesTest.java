package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.Dimacs;
import org.keelsat.cli.generate.GeneratedInstances;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.generate.Generator;

class GeneratedInstancesTest {
  @Test
  void rangesCombineAndEachInstanceCountsOnce() throws IOException {
    List<InstanceSource> instances =
        GeneratedInstances.of(
            List.of(" pigeonhole  --holes 3..4 --pigeons=5..7", "pigeonhole --holes 4"));
    assertThat(instances).hasSize(6);
    assertThat(instances.get(5).load(Dimacs.WarningHandler.strict()))
        .isEqualTo(Generator.pigeonhole(7, 4).toCnf());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                            | start with a family: random
          program a.prog                                | start with a family
          random                                        | --variables
          random --variables 0                          | variables
          random --variables 9 --output x               | no --output
          random --variables 9 --seed 5..1              | 5..1 is no rising range
          random --variables 9..1009 --seed 1..1000     | more than 100000
          """)
  void aMistakeNamesTheText(String text, String cause) {
    Run.of("compare", "--generate", text).assertFailedWith("--generate '" + text + "'", cause);
  }

  @Test
  void someInstanceIsNeeded() {
    Run.of("compare").assertFailedWith("INSTANCES", "--generate");
  }
}
