package org.keelsat.heuristics.phase;

import java.util.List;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.StrategyDefinition;

/** The catalogue's entries for phases. */
public final class PhaseDefinitions {
  private PhaseDefinitions() {}

  public static List<StrategyDefinition<PhaseSelector>> all() {
    return List.of(
        StrategyDefinition.of(
            PhaseSelector.class,
            "saved",
            "the value that the variable had last; at first true",
            args -> SavedPhase::new),
        StrategyDefinition.of(
            PhaseSelector.class,
            "target",
            "the longest trail without a conflict, renewed from the best one and by local search",
            args -> search -> new TargetPhase(search, args.integer("interval"), args.real("walk")),
            Parameter.integer("interval", TargetPhase.INTERVAL, 1, Integer.MAX_VALUE),
            Parameter.real("walk", TargetPhase.WALK_SHARE, 0, 100)));
  }
}
