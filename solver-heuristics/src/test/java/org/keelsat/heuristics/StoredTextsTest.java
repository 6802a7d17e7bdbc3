package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.keelsat.heuristics.evolved.Expression.leaf;
import static org.keelsat.heuristics.evolved.Symbol.CONFLICTS;
import static org.keelsat.heuristics.evolved.Symbol.MINUS;
import static org.keelsat.heuristics.evolved.Symbol.OVER;
import static org.keelsat.heuristics.evolved.Symbol.PLUS;
import static org.keelsat.heuristics.evolved.Symbol.SCORE;
import static org.keelsat.heuristics.evolved.Symbol.TIMES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.evolved.Scored;
import org.keelsat.heuristics.evolved.Symbol;
import org.keelsat.heuristics.text.ConfigText;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.Strategy;

/** Texts that users keep. They carry no version, so each name has to keep its meaning. */
class StoredTextsTest {
  private static String fixture(String name) throws IOException {
    return Files.readString(Path.of("src", "test", "resources", name));
  }

  private static SolverConfig config(String text) {
    return ConfigText.parse(text).applyTo(SolverConfig.builder()).build();
  }

  private static Expression formulaOf(Optional<?> strategy, Scored scored) {
    String text = strategy.orElseThrow().toString();
    return Expression.parse(text.substring("evolved".length()), scored);
  }

  @Test
  void anEvolvedBranchingHeuristicIsRead() throws IOException {
    Expression faded = Expression.of(leaf(Symbol.HALVED, 64), TIMES, leaf(Symbol.DECAY, 0));
    Expression age = Expression.of(leaf(CONFLICTS, 0), MINUS, leaf(Symbol.CONSTANT, 0.5));
    Expression bump = Expression.of(leaf(Symbol.INCREMENT, 0), OVER, age);

    SolverConfig config = config("branching=" + fixture("evolved-branching-1.txt"));

    assertThat(formulaOf(config.branching(), Scored.VARIABLES))
        .isEqualTo(Expression.of(Expression.of(faded, PLUS, bump), MINUS, leaf(SCORE, 0)));
  }

  @Test
  void anEvolvedDeletionPolicyIsRead() throws IOException {
    Expression bump = Expression.of(leaf(Symbol.POWER, 1.001), TIMES, leaf(Symbol.INVERSE_LBD, 0));
    Expression bulk = Expression.of(leaf(Symbol.LBD, 0), PLUS, leaf(Symbol.SIZE, 0));
    Expression penalty = Expression.of(bulk, OVER, leaf(CONFLICTS, 0));

    SolverConfig config = config("deletion=" + fixture("evolved-deletion-1.txt"));

    assertThat(formulaOf(config.deletion(), Scored.CLAUSES))
        .isEqualTo(Expression.of(Expression.of(leaf(SCORE, 0), PLUS, bump), MINUS, penalty));
  }

  @Test
  void everySettingIsRead() throws IOException {
    SolverConfig config = config(fixture("configurations-1.txt").lines().findFirst().orElseThrow());

    assertThat(config.preset().orElseThrow().name()).isEqualTo("tie-breaking");
    assertThat(config.threads()).isEqualTo(2);
    assertThat(config.isDeterministic()).isTrue();
    assertThat(config.usesHistoryMap()).isTrue();
    assertThat(Technique.values())
        .filteredOn(technique -> !config.isEnabled(technique))
        .hasSize(10);
  }

  @Test
  void everyNameIsReadAndParametersKeepTheirPositions() throws IOException {
    for (String line : fixture("configurations-1.txt").lines().skip(1).toList()) {
      String[] setting = line.split("=", 2);
      String text = setting[1];
      switch (setting[0]) {
        case "branching" -> check(line, text, BranchingHeuristic.class, SolverConfig::branching);
        case "phase" -> check(line, text, PhaseSelector.class, SolverConfig::phase);
        case "restart" -> check(line, text, RestartPolicy.class, SolverConfig::restart);
        case "deletion" -> check(line, text, DeletionPolicy.class, SolverConfig::deletion);
        case "hints" -> check(line, text, HintGenerator.class, SolverConfig::hints);
        default -> assertThat(config(line).preset().orElseThrow().name()).isEqualTo(text);
      }
    }
  }

  private static void check(
      String line,
      String text,
      Class<? extends Strategy> role,
      Function<SolverConfig, Optional<?>> strategy) {
    assertThat(strategy.apply(config(line)).orElseThrow()).hasToString(text);
    List<String> written =
        Pattern.compile("([a-z-]+)=").matcher(text).results().map(name -> name.group(1)).toList();
    List<String> defined =
        FakeSearch.CATALOGUE.strategies(role).stream()
            .filter(definition -> definition.name().equals(text.replaceFirst("\\(.*", "")))
            .flatMap(definition -> definition.parameters().stream().map(Parameter::name))
            .limit(written.size())
            .toList();
    assertThat(defined).as(line).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          branching=evolved(s + later)       | later is unknown
          deletion=evolved(s, later=1)       | no parameter is named later
          branching=later                    | unknown name
          minisat; later=1                   | no setting is named later
          disable=later                      | later is no technique
          """)
  void whatALaterReleaseMayAddIsRefusedByName(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> config(text))
        .withMessageContaining(cause);
  }

  @Test
  void aTextFromAWindowsEditorIsRead() {
    SolverConfig config = config("\uFEFFbranching=\uFEFFevolved(s + 1)\r\n");

    assertThat(formulaOf(config.branching(), Scored.VARIABLES)).hasToString("s + 1");
  }
}
