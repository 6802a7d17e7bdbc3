package org.keelsat.heuristics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Preset;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyFactory;

/** The built-in presets. All but the default have one mode, written in the catalogue's texts. */
final class Presets {
  private static final String GLUCOSE_RESTARTS = "glue(fast=50, margin=1.25)";

  private Presets() {}

  static List<Preset> all() {
    return List.of(
        Defaults.preset(),
        preset(
                "sat",
                "the default's stable mode alone, for formulas that are likely satisfiable",
                mode("vsids", "target", "reluctant"),
                "tiers")
            .withModeNames("stable"),
        preset(
                "unsat",
                "the default's focused mode alone, for formulas that are likely unsatisfiable",
                mode("vmtf", "saved", "paced"),
                "tiers")
            .withModeNames("focused"),
        reference(
            "minisat",
            "strategies after MiniSat 2.2: VSIDS, Luby restarts, deletion by activity",
            mode("vsids(decay=0.95, bump=resolved)", "initially(false)", "luby"),
            "activity"),
        reference(
            "glucose",
            "strategies after Glucose: VSIDS, with restarts and deletion by glue",
            mode("vsids(decay=0.95, bump=resolved)", "initially(false)", GLUCOSE_RESTARTS),
            "glue"),
        reference(
            "polarsat",
            "Soni's PolarSAT: Jeroslow-Wang, then VSIDS with polarity tuning; n-order deletion",
            mode(
                "until-first-conflict(jw, vsids(decay=0.95, bump=learned))",
                "until-first-conflict(jw, polarity)",
                "geometric"),
            "n-order"),
        reference(
            "tie-breaking",
            "the glucose preset with Moon's TBVSIDS2",
            mode("tbvsids2(k=1000)", "initially(false)", GLUCOSE_RESTARTS),
            "glue"),
        preset(
                "imbalanced",
                "the stable mode with much local search, for formulas where one sign prevails",
                mode("vsids", "target(interval=200)", "reluctant"),
                "tiers")
            .withModeNames("stable"));
  }

  private static Preset preset(String name, String help, Preset.Mode mode, String deletion) {
    return Preset.of(name, help, new Text<>(DeletionPolicy.class, deletion), mode);
  }

  /** A published configuration is there to be measured, so the engine adds no decisions to it. */
  private static Preset reference(String name, String help, Preset.Mode mode, String deletion) {
    return preset(name, help, mode, deletion).exclusive();
  }

  private static Preset.Mode mode(String branching, String phase, String restart) {
    return new Preset.Mode(
        new Text<>(BranchingHeuristic.class, branching),
        new Text<>(RestartPolicy.class, restart),
        new Text<>(PhaseSelector.class, phase));
  }

  /** Looks its text up at the first use: presets are made while the catalogue is still loading. */
  private static final class Text<T extends Strategy> implements StrategyFactory<T> {
    private static final long serialVersionUID = 1;

    private final Class<T> role;
    private final String text;
    private transient volatile @Nullable StrategyFactory<T> found;

    Text(Class<T> role, String text) {
      this.role = role;
      this.text = text;
    }

    @Override
    public T create(SearchView search) {
      StrategyFactory<T> factory = found;
      if (factory == null) {
        factory = Catalogue.load().factory(role, text);
        found = factory;
      }
      return factory.create(search);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
