package org.keelsat.heuristics.hints;

import java.util.List;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.StrategyDefinition;

/** The catalogue's entries for hint generators. */
public final class HintDefinitions {

  private HintDefinitions() {}

  public static List<StrategyDefinition<HintGenerator>> all() {
    return List.of(
        StrategyDefinition.of(
            HintGenerator.class,
            "afb",
            "avoids failing branches: at a restart, rules out the decisions most often in conflicts",
            args ->
                search ->
                    new FailingBranches(
                        search, args.real("alpha"), args.integer("after"), args.integer("longer")),
            Parameter.real("alpha", 0.00001, 0, 1),
            Parameter.integer("after", 1000, 0, Integer.MAX_VALUE),
            Parameter.integer("longer", 20, 0, Integer.MAX_VALUE)),
        StrategyDefinition.of(
            HintGenerator.class,
            "rh",
            "one random hint: the literals of the clauses that random assignments break most often",
            args -> search -> new RandomHint(search, args.integer("size"), args.integer("samples")),
            Parameter.integer("size", 10, 1, 1000),
            Parameter.integer("samples", 300, 1, 1 << 16)));
  }
}
