package org.keelsat.heuristics.restart;

import java.util.List;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.StrategyDefinition;

/** The catalogue's entries for restarts. */
public final class RestartDefinitions {
  private RestartDefinitions() {}

  public static List<StrategyDefinition<RestartPolicy>> all() {
    return List.of(
        StrategyDefinition.of(
            RestartPolicy.class,
            "glue",
            "when the fast average of glue passes the slow one by a margin",
            args ->
                search ->
                    new GlueRestarts(
                        args.integer("fast"), args.integer("slow"), args.real("margin")),
            Parameter.integer("fast", GlueRestarts.FAST, 1, Integer.MAX_VALUE),
            Parameter.integer("slow", GlueRestarts.SLOW, 1, Integer.MAX_VALUE),
            Parameter.real("margin", GlueRestarts.MARGIN, 0.5, 10)),
        StrategyDefinition.of(
            RestartPolicy.class,
            "paced",
            "as glue, but a conflict must pass for so many literals that the last restart undid",
            args -> search -> new PacedRestarts(search, args.integer("undone")),
            Parameter.integer("undone", PacedRestarts.UNDONE, 1, Integer.MAX_VALUE)),
        StrategyDefinition.of(
            RestartPolicy.class,
            "reluctant",
            "reluctant doubling: a period times 1, 1, 2, 1, 1, 2, 4, ..., starting over at a million",
            args -> search -> new ReluctantRestarts(args.integer("period")),
            Parameter.integer("period", ReluctantRestarts.PERIOD, 1, 1 << 20)),
        StrategyDefinition.of(
            RestartPolicy.class,
            "luby",
            "a period times 1, 1, 2, 1, 1, 2, 4, ..., without ever starting over",
            args -> search -> ScheduledRestarts.luby(args.integer("period")),
            Parameter.integer("period", 100, 1, Integer.MAX_VALUE)),
        StrategyDefinition.of(
            RestartPolicy.class,
            "geometric",
            "after an interval of conflicts that each restart multiplies by a factor",
            args ->
                search ->
                    ScheduledRestarts.geometric(args.integer("interval"), args.real("factor")),
            Parameter.integer("interval", 100, 1, Integer.MAX_VALUE),
            Parameter.real("factor", 1.5, 1, 100)),
        StrategyDefinition.of(
            RestartPolicy.class,
            "fixed",
            "after the same number of conflicts each time",
            args -> search -> ScheduledRestarts.geometric(args.integer("interval"), 1),
            Parameter.integer("interval", 700, 1, Integer.MAX_VALUE)),
        StrategyDefinition.of(
            RestartPolicy.class, "never", "no restarts", args -> search -> () -> false));
  }
}
