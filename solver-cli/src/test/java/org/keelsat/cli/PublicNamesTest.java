package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.platform.ThreadPlatform;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.StrategyDefinition;
import picocli.CommandLine;

/** The commands, options and text names are exactly those that docs/public-names.txt promises. */
class PublicNamesTest {
  private static final Path PROMISED = Path.of("..", "docs", "public-names.txt");

  private final Set<String> names = new TreeSet<>();

  @Test
  void theCommandHasWhatIsPromisedAndNoMore() throws IOException {
    addOptions(
        Keelsat.grammar(
            List.of(Subcommand.values()),
            new Console(System.in, System.out, System.err),
            new ThreadPlatform()));
    addCatalogue(Catalogue.load());
    MaxSatSolver.algorithms()
        .keySet()
        .forEach(name -> names.add("algorithm " + name.replaceAll("=[^,)]*", "")));
    Path list = Files.write(Path.of("target", "public-names.txt"), names).toAbsolutePath();
    List<String> promised = Files.readAllLines(PROMISED);

    assertThat(promised.stream().filter(line -> !names.contains(line)))
        .as("removed or changed, which breaks users' scripts and stored texts")
        .isEmpty();
    assertThat(names.stream().filter(line -> !promised.contains(line)))
        .as("new: to promise it for good, copy %s to %s", list, PROMISED)
        .isEmpty();
  }

  private void addOptions(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    names.add(name);
    command.getCommandSpec().optionsMap().keySet().forEach(flag -> names.add(name + " " + flag));
    command.getSubcommands().values().forEach(this::addOptions);
  }

  /** Arguments may be given by position, so a parameter's place is promised too. */
  private void addCatalogue(Catalogue catalogue) {
    catalogue.presets().forEach(preset -> names.add("preset " + preset.name()));
    for (var role :
        List.of(
            BranchingHeuristic.class,
            RestartPolicy.class,
            DeletionPolicy.class,
            PhaseSelector.class,
            HintGenerator.class)) {
      for (StrategyDefinition<?> strategy : catalogue.strategies(role)) {
        String name = role.getSimpleName() + " " + strategy.name();
        names.add(name);
        int position = 1;
        for (Parameter parameter : strategy.parameters()) {
          names.add(name + " " + position++ + ": " + parameter.name());
        }
      }
    }
  }
}
