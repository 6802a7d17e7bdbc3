package org.keelsat.heuristics.branching;

import java.util.List;
import java.util.Locale;
import org.keelsat.spi.Arguments;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.StrategyDefinition;

/** The catalogue's entries for branching. */
public final class BranchingDefinitions {
  private static final Parameter BUMP = Parameter.choice("bump", "reasons", "resolved", "learned");

  private BranchingDefinitions() {}

  public static List<StrategyDefinition<BranchingHeuristic>> all() {
    return List.of(
        StrategyDefinition.of(
            BranchingHeuristic.class,
            "vsids",
            "highest score, bumped by conflicts and decaying with each",
            args -> search -> new Vsids(search, args.real("decay"), bumping(args)),
            Parameter.real("decay", Vsids.DECAY, 0.01, 1),
            BUMP),
        StrategyDefinition.of(
            BranchingHeuristic.class,
            "vmtf",
            "front of a queue to which each conflict moves its variables",
            args -> search -> new Vmtf(search, bumping(args)),
            BUMP));
  }

  private static Bumping bumping(Arguments args) {
    return Bumping.valueOf(args.text("bump").toUpperCase(Locale.ROOT));
  }
}
