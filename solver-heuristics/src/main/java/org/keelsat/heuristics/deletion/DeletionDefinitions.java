package org.keelsat.heuristics.deletion;

import java.util.List;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.StrategyDefinition;

/** The catalogue's entries for deletion. */
public final class DeletionDefinitions {
  private DeletionDefinitions() {}

  public static List<StrategyDefinition<DeletionPolicy>> all() {
    return List.of(
        StrategyDefinition.of(
            DeletionPolicy.class,
            "tiers",
            "spares recently used clauses of low glue, and drops the worst fraction of the rest",
            args -> search -> new TieredDeletion(args.integer("interval"), args.real("fraction")),
            Parameter.integer("interval", TieredDeletion.INTERVAL, 1, Integer.MAX_VALUE),
            Parameter.real("fraction", TieredDeletion.FRACTION, 0, 1)));
  }
}
