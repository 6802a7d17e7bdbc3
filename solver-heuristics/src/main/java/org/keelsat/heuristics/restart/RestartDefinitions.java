package org.keelsat.heuristics.restart;

import java.util.List;
import org.keelsat.heuristics.support.RoleDefiner;
import org.keelsat.spi.Arguments;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyFactory;

/** The catalogue's entries for restarts. */
public final class RestartDefinitions {
  private static final RoleDefiner<RestartPolicy> ROLE =
      new RoleDefiner<>(RestartPolicy.class, "a restart policy");

  private RestartDefinitions() {}

  public static List<StrategyDefinition<RestartPolicy>> all() {
    return List.of(
        ROLE.define(
            "glue",
            "when the fast average of glue passes the slow one by a margin",
            args ->
                search ->
                    new GlueRestarts(
                        args.integer("fast"), args.integer("slow"), args.real("margin")),
            Parameter.integer("fast", GlueRestarts.FAST, 1, Integer.MAX_VALUE),
            Parameter.integer("slow", GlueRestarts.SLOW, 1, Integer.MAX_VALUE),
            Parameter.real("margin", GlueRestarts.MARGIN, 0.5, 10)),
        ROLE.define(
            "paced",
            "as glue, but a conflict must pass for so many literals that the last restart undid",
            args -> search -> new PacedRestarts(search, args.integer("undone")),
            Parameter.integer("undone", PacedRestarts.UNDONE, 1, Integer.MAX_VALUE)),
        ROLE.define(
            "reluctant",
            "reluctant doubling: a period times 1, 1, 2, 1, 1, 2, 4, ..., starting over at a million",
            args -> search -> new ReluctantRestarts(args.integer("period")),
            Parameter.integer("period", ReluctantRestarts.PERIOD, 1, 1 << 20)),
        ROLE.define(
            "luby",
            "a period times 1, 1, 2, 1, 1, 2, 4, ..., without ever starting over",
            args -> search -> ScheduledRestarts.luby(args.integer("period")),
            Parameter.integer("period", 100, 1, Integer.MAX_VALUE)),
        ROLE.define(
            "geometric",
            "after an interval of conflicts that each restart multiplies by a factor",
            args ->
                search ->
                    ScheduledRestarts.geometric(args.integer("interval"), args.real("factor")),
            Parameter.integer("interval", 100, 1, Integer.MAX_VALUE),
            Parameter.real("factor", 1.5, 1, 100)),
        ROLE.define(
            "fixed",
            "after the same number of conflicts each time",
            args -> search -> ScheduledRestarts.geometric(args.integer("interval"), 1),
            Parameter.integer("interval", 700, 1, Integer.MAX_VALUE)),
        ROLE.define("never", "no restarts", args -> search -> () -> false),
        ROLE.define(
            "blocking",
            "another policy, put off while the trail is longer than usual by a margin",
            RestartDefinitions::blocking,
            ROLE.parameter("inner", "glue"),
            Parameter.real("margin", 1.4, 1, 100),
            Parameter.integer("after", 10_000, 0, Integer.MAX_VALUE)),
        ROLE.define(
            "full",
            "another policy, whose restarts reuse none of the trail",
            RestartDefinitions::full,
            ROLE.parameter("inner", "glue")));
  }

  private static StrategyFactory<RestartPolicy> blocking(Arguments args) {
    StrategyFactory<RestartPolicy> inner = ROLE.argument(args, "inner");
    return search ->
        new BlockingRestarts(
            search, inner.create(search), args.real("margin"), args.integer("after"));
  }

  private static StrategyFactory<RestartPolicy> full(Arguments args) {
    StrategyFactory<RestartPolicy> inner = ROLE.argument(args, "inner");
    return search -> new FullRestarts(inner.create(search));
  }
}
