package org.keelsat.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void theSudokuHasOneSolution() throws ReflectiveOperationException {
    assertThat(Console.outputOf(Sudoku.class))
        .containsExactly(
            "534678912672195348198342567859761423426853791713924856961537284287419635345286179",
            "unique");
  }

  @Test
  void otherSudokusHaveSeveralSolutionsOrNone() {
    assertThat(Sudoku.upToTwoSolutions(".".repeat(81))).hasSize(2).doesNotHaveDuplicates();
    assertThat(Sudoku.upToTwoSolutions("531" + Sudoku.PUZZLE.substring(3))).isEmpty();
  }

  @Test
  void theConfiguratorShowsWhatIsForcedAndExplainsAConflict() throws ReflectiveOperationException {
    assertThat(Console.outputOf(Configurator.class))
        .containsExactly(
            // Steel with or without a battery and a rack; carbon bare, with a battery, or with
            // both.
            "bicycles: 7",
            "with a battery: 4",
            "one with a motor: [carbon, motor, battery]",
            "to test every pair of choices: 5",
            "wishes: [motor]",
            "forced: [!steel, carbon, motor, battery, !rack]",
            "wishes: [motor, bell, rack]",
            "cannot have together: [motor, rack]",
            "because: [one frame, a motor needs a battery, no rack on carbon, at most 7 kg extra]");
  }

  @Test
  void theResolverInstallsTheFewestOrExplains() throws ReflectiveOperationException {
    assertThat(Console.outputOf(Resolver.class))
        .containsExactly(
            "install: [json-2]",
            "install: [web-1, json-1]",
            "install: [web-2, json-2, tls-1, report-1]",
            "conflict: [one version of json, report-1 needs json-2, legacy-1 needs json-1,"
                + " you want report, you want legacy]",
            "give up: [you want legacy]");
  }

  /**
   * Three of six work on Sunday, so one wish of four is refused, and without Fay a second. Seven
   * nights among six nurses give one of them several.
   */
  @Test
  void theRosterKeepsTheRulesAndRefusesTheLightestWishes() throws ReflectiveOperationException {
    List<String> lines = Console.outputOf(Roster.class);
    assertThat(lines).hasSize(14).contains("OPTIMAL at [2, 1]", "OPTIMAL at [5, 1]");
    for (int plan = 0; plan < 2; plan++) {
      List<String> weeks =
          lines.subList(7 * plan + 1, 7 * plan + 7).stream().map(row -> row.substring(4)).toList();
      assertThat(weeks).allMatch(week -> !week.contains("ND") && !week.matches("(.*[DN]){5}.*"));
      assertThat(weeks).filteredOn(week -> week.matches(".*N.*N.*")).hasSize(1);
      for (int day = 0; day < 7; day++) {
        int column = day;
        assertThat(weeks.stream().map(week -> week.charAt(column)))
            .containsExactlyInAnyOrder('D', 'D', 'N', '.', '.', '.');
      }
      assertThat(weeks.stream().map(week -> week.endsWith(".")))
          .containsExactly(true, true, plan == 0, false, false, plan == 1);
    }
  }

  @Test
  void theModelCheckerFindsTheShortestRace() throws ReflectiveOperationException {
    List<String> lines = Console.outputOf(ModelChecker.class);
    // Both must look before either enters.
    assertThat(lines.get(0)).matches(".*both inside after \\[(A, B|B, A), (A, B|B, A)]");
    assertThat(lines).hasSize(2).endsWith("look while entering: safe for 12 steps");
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
