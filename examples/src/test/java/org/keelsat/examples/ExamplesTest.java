package org.keelsat.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void theConfiguratorNamesTheWishesThatClash() throws ReflectiveOperationException {
    assertThat(Console.outputOf(Configurator.class))
        .containsExactly(
            "battery needed: true",
            "cannot have together: [motor, folding]",
            "cannot have together: [motor, basket]");
  }

  @Test
  void theHeuristicSteersTheSameSearchByConstructorAndByName() throws ReflectiveOperationException {
    List<String> outcomes =
        Console.outputOf(OwnHeuristic.class).stream()
            .map(line -> line.substring(line.indexOf(": ") + 2))
            .toList();
    assertThat(outcomes).hasSize(3).allMatch(outcome -> outcome.startsWith("UNSATISFIABLE"));
    assertThat(outcomes.get(1)).isEqualTo(outcomes.get(2)).isNotEqualTo(outcomes.get(0));
  }
}
