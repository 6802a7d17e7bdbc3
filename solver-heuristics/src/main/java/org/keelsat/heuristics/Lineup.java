package org.keelsat.heuristics;

import java.util.List;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.heuristics.branching.Shuffled;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.Preset;
import org.keelsat.spi.StrategyFactory;

/** How the workers of a portfolio differ (Moon's thesis, 3.2.4). */
public final class Lineup {

  /** For the workers after those that take one mode of the default each. */
  private static final List<String> PRESETS =
      List.of("default", "sat", "unsat", "tie-breaking", "imbalanced", "glucose");

  /** For the workers that take the preset {@code sat}, the better one first. */
  private static final List<String> GENERATORS = List.of("rh", "afb");

  private Lineup() {}

  /**
   * Returns the configuration of a worker other than the first. The first ones take one mode each
   * of the first's preset; the others take turns over more presets, unless the user chose one, and
   * see the variables shuffled. What would be the same in each is left to the first, and so are
   * parities, since only one engine may add variables to a proof.
   */
  public static SolverConfig worker(SolverConfig first, int index, long seed) {
    Preset preset = first.preset().orElse(Defaults.preset());
    int beyond = index - preset.modes().size();
    SolverConfig.Builder config = first.toBuilder().seed(seed).threads(1);
    config
        .disable(Technique.LUCKY_PHASES)
        .disable(Technique.MODEL_REPAIR)
        .disable(Technique.LOOK_AHEAD)
        .disable(Technique.GAUSS_JORDAN);
    if (first.branching().isPresent()) {
      config.branching(shuffled(first.branching().get()));
    }
    if (beyond < 0) {
      Preset.Mode mode = preset.modes().get(index);
      return config
          .preset(Preset.of(preset.name(), preset.help(), preset.deletion(), mode))
          .build();
    } else if (first.preset().isEmpty()) {
      preset = Catalogue.load().preset(PRESETS.get(beyond % PRESETS.size()));
      if (preset.name().equals("sat") && first.hints().isEmpty()) {
        config.hints(GENERATORS.get(beyond / PRESETS.size() % GENERATORS.size()));
      }
    }
    return config.preset(shuffled(preset)).build();
  }

  private static Preset shuffled(Preset preset) {
    Preset.Mode[] modes = preset.modes().toArray(new Preset.Mode[0]);
    for (int i = 0; i < modes.length; i++) {
      modes[i] =
          new Preset.Mode(shuffled(modes[i].branching()), modes[i].restart(), modes[i].phase());
    }
    return Preset.of(preset.name(), preset.help(), preset.deletion(), modes);
  }

  private static StrategyFactory<BranchingHeuristic> shuffled(
      StrategyFactory<BranchingHeuristic> inner) {
    return search -> Shuffled.around(search, inner);
  }
}
