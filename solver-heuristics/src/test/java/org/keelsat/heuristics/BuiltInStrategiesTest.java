package org.keelsat.heuristics;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.keelsat.heuristics.FakeSearch.CATALOGUE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Preset;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyDefinition;

/** What must hold for every entry of the catalogue. */
class BuiltInStrategiesTest {
  private final FakeSearch search = new FakeSearch();

  static Stream<String> heuristicsAloneAndWrapped() {
    return CATALOGUE.strategies(BranchingHeuristic.class).stream()
        .map(StrategyDefinition::name)
        .flatMap(name -> Stream.of(name, "shuffle(priorities(9 4 30 17, " + name + "))"));
  }

  static List<Preset> presets() {
    return CATALOGUE.presets();
  }

  @ParameterizedTest
  @MethodSource("heuristicsAloneAndWrapped")
  void aPickIsFreeAndNoFreeVariableOutranksIt(String text) {
    BranchingHeuristic heuristic = search.branching(text);
    RandomMoves.play(
        search,
        text.hashCode(),
        () -> {
          int pick = heuristic.pickVariable();
          assertThat(search.isFree(pick)).isTrue();
          assertThat(search.free()).noneMatch(user -> heuristic.outranks(search.index(user), pick));
        });
  }

  @ParameterizedTest
  @MethodSource("presets")
  void aPresetSurvivesSerializationAndSteersASearch(Preset original) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(original);
    }
    Preset preset =
        (Preset) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Preset.Mode mode = preset.modes().get(0);
    search.create(preset.deletion());
    search.create(mode.restart());
    BranchingHeuristic heuristic = search.create(mode.branching());
    search.create(mode.phase());
    search.variables(3).clause(-1, -2).clause(-1, 3);
    assertThat(search.order(heuristic)).containsExactlyInAnyOrder(1, 2, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          priorities(1 x)          | entry 2 of variables, "x", is no variable
          priorities(-1)           | entry 1 of variables, "-1", is no variable
          priorities(4294967297)   | is no variable
          priorities(3 1 3)        | variables has variable 3 twice
          preferences(1 0)         | entry 2 of literals, "0", is no literal
          preferences(-2147483648) | is no literal
          preferences(3 -3)        | literals has variable 3 twice
          preferences(1, then=lrb) | phase "lrb": unknown name
          shuffle(vsids(2))        | decay must be a number from 0.01 to 1
          by-size(large=nothing)   | branching "nothing": unknown name
          tbvsids2(k=0)            | k must be a number from 0.001
          """)
  void aBadTextIsRefusedAtOnceWithItsCause(String text, String cause) {
    Class<? extends Strategy> role =
        text.startsWith("preferences") ? PhaseSelector.class : BranchingHeuristic.class;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CATALOGUE.factory(role, text))
        .withMessageContaining(cause);
  }

  @Test
  void theManualHasEveryStrategyWithItsDefaults() throws IOException {
    assertListed("Branching", BranchingHeuristic.class);
    assertListed("Phase", PhaseSelector.class);
    assertListed("Restart", RestartPolicy.class);
    assertListed("Deletion", DeletionPolicy.class);
    assertListed("Hints", HintGenerator.class);
  }

  @ParameterizedTest
  @MethodSource("presets")
  void theManualHasEveryPresetWithItsStrategies(Preset preset) throws IOException {
    Preset.Mode mode = preset.modes().get(0);
    // The default's factories have no text.
    Stream<Object> cells =
        preset.name().equals("default")
            ? Stream.of(preset)
            : Stream.of(preset, mode.branching(), mode.phase(), mode.restart(), preset.deletion());
    assertThat(section("Presets"))
        .contains(cells.map(String::valueOf).collect(joining("` | `", "\n| `", "` |")));
  }

  private static void assertListed(String heading, Class<? extends Strategy> role)
      throws IOException {
    List<String> rows =
        section(heading)
            .lines()
            .filter(line -> line.startsWith("| `"))
            .map(line -> line.split("`", -1)[1])
            .toList();
    assertThat(rows)
        .containsExactlyInAnyOrderElementsOf(
            CATALOGUE.strategies(role).stream().map(BuiltInStrategiesTest::signature).toList());
  }

  private static String signature(StrategyDefinition<?> strategy) {
    return strategy.parameters().isEmpty()
        ? strategy.name()
        : strategy.parameters().stream()
            .map(parameter -> parameter.name() + "=" + parameter.defaultValue())
            .collect(joining(", ", strategy.name() + "(", ")"));
  }

  private static String section(String heading) throws IOException {
    String manual = String.join("\n", Files.readAllLines(Path.of("..", "docs", "heuristics.md")));
    int start = manual.indexOf("\n## " + heading + "\n");
    return manual.substring(start, manual.indexOf("\n## ", start + 1));
  }
}
