package org.keelsat.bench.jmh;

import java.util.List;
import java.util.Locale;
import org.keelsat.SolverConfig;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Preset;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyDefinition;

/** What {@code StrategyBenchmark} varies. Each is the name of a method and of its parameter. */
public enum Role {
  BRANCHING,
  PHASE,
  RESTART,
  DELETION,
  PRESET;

  /**
   * Restarts and deletion run in the focused mode alone, without the engine's own decisions. The
   * default's walk and look-ahead would end most solves before these two have acted.
   */
  public SolverConfig configure(String text) {
    SolverConfig.Builder defaults = SolverConfig.builder();
    SolverConfig.Builder changed =
        switch (this) {
          case BRANCHING -> defaults.branching(text);
          case PHASE -> defaults.phase(text);
          case RESTART -> focused(defaults).restart(text);
          case DELETION -> focused(defaults).deletion(text);
          case PRESET -> defaults.preset(text);
        };
    return changed.build();
  }

  private static SolverConfig.Builder focused(SolverConfig.Builder config) {
    return config.preset(Catalogue.load().preset("unsat").exclusive());
  }

  List<String> catalogue() {
    return switch (this) {
      case BRANCHING -> names(BranchingHeuristic.class);
      case PHASE -> names(PhaseSelector.class);
      case RESTART -> names(RestartPolicy.class);
      case DELETION -> names(DeletionPolicy.class);
      case PRESET -> Catalogue.load().presets().stream().map(Preset::name).toList();
    };
  }

  private static List<String> names(Class<? extends Strategy> role) {
    return Catalogue.load().strategies(role).stream().map(StrategyDefinition::name).toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
