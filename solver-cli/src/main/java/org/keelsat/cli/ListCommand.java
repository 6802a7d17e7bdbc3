package org.keelsat.cli;

import java.io.PrintStream;
import org.keelsat.Knob;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.options.Version;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Preset;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyDefinition;
import picocli.CommandLine.Command;

/** {@code keelsat list}. */
@Command(
    name = "list",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    description = "Show the strategies with their parameters, the presets and the tuning knobs.")
final class ListCommand implements Runnable {
  private final PrintStream out;

  ListCommand(Console console) {
    out = console.out();
  }

  @Override
  public void run() {
    Catalogue catalogue = Catalogue.load();
    printRole("Branching heuristics (--branching)", catalogue, BranchingHeuristic.class);
    printRole("Restart policies (--restart)", catalogue, RestartPolicy.class);
    printRole("Deletion policies (--deletion)", catalogue, DeletionPolicy.class);
    printRole("Phase selectors (--phase)", catalogue, PhaseSelector.class);
    printRole("Hint generators (--hints)", catalogue, HintGenerator.class);
    out.println("Presets (--preset)");
    for (Preset preset : catalogue.presets()) {
      printEntry(preset.name(), preset.help());
      if (preset.modes().size() > 1) {
        printEntry("", "  modes: " + String.join(", ", preset.modeNames()));
      }
    }
    out.println();
    out.println("Tuning knobs (--config 'name=value'); a later release may retire a name");
    for (Knob knob : Knob.all()) {
      out.printf("  %s: %s%n", knob, knob.accepts());
      printEntry("", knob.help());
    }
    out.println();
    out.println("MaxSAT and local search (maxsat --algorithm)");
    MaxSatSolver.algorithms().forEach((text, about) -> out.printf("  %-28s %s%n", text, about));
    out.println();
    out.println("Parameters show their defaults. Set them as in 'name(key=value, key=value)'.");
  }

  private void printRole(String title, Catalogue catalogue, Class<? extends Strategy> role) {
    out.println(title);
    for (StrategyDefinition<?> strategy : catalogue.strategies(role)) {
      printEntry(strategy.name(), strategy.help());
      for (Parameter parameter : strategy.parameters()) {
        printEntry(
            "",
            "  " + parameter.name() + "=" + parameter.defaultValue() + ": " + parameter.accepts());
      }
    }
    out.println();
  }

  private void printEntry(String name, String text) {
    out.printf("  %-12s %s%n", name, text);
  }
}
