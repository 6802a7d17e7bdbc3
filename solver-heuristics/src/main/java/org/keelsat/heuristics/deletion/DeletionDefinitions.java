package org.keelsat.heuristics.deletion;

import java.util.List;
import org.keelsat.heuristics.evolved.EvolvedDeletion;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.evolved.Scored;
import org.keelsat.spi.Arguments;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyFactory;

/** The catalogue's entries for deletion. */
public final class DeletionDefinitions {
  private static final Parameter HALF = Parameter.real("fraction", 0.5, 0, 1);

  private DeletionDefinitions() {}

  public static List<StrategyDefinition<DeletionPolicy>> all() {
    return List.of(
        StrategyDefinition.of(
            DeletionPolicy.class,
            "tiers",
            "spares recently used clauses of low glue, and drops the worst fraction of the rest",
            args -> search -> new TieredDeletion(args.integer("interval"), args.real("fraction")),
            interval(TieredDeletion.INTERVAL),
            Parameter.real("fraction", TieredDeletion.FRACTION, 0, 1)),
        StrategyDefinition.of(
            DeletionPolicy.class,
            "glue",
            "drops the fraction with the highest glue, and keeps low glues for good",
            args ->
                search ->
                    new GlueDeletion(
                        args.integer("interval"), args.real("fraction"), args.integer("keep")),
            interval(2000),
            HALF,
            Parameter.integer("keep", 1, 0, Integer.MAX_VALUE)),
        StrategyDefinition.of(
            DeletionPolicy.class,
            "activity",
            "drops the fraction that recent conflicts have used least",
            args ->
                search ->
                    new ActivityDeletion(
                        args.integer("interval"), args.real("fraction"), args.real("decay")),
            interval(1000),
            HALF,
            Parameter.real("decay", 0.999, 0.5, 1)),
        StrategyDefinition.of(
            DeletionPolicy.class,
            "evolved",
            "drops the lower half by a score, which a formula sets for the clauses of each conflict",
            DeletionDefinitions::evolved,
            Parameter.text(
                "formula",
                "s + g(1.001)",
                "+ - * / over numbers, s, i, g(NUMBER), lbd, lbdi and n"),
            interval(EvolvedDeletion.INTERVAL)),
        StrategyDefinition.of(
            DeletionPolicy.class,
            "n-order",
            "after a restart, at most once an interval, drops the clauses of more than n literals",
            args -> search -> new SizeDeletion(args.integer("n"), args.integer("interval")),
            Parameter.integer("n", 10, 0, Integer.MAX_VALUE),
            interval(100)),
        StrategyDefinition.of(
            DeletionPolicy.class, "keep-all", "no reductions", args -> search -> new KeepAll()));
  }

  private static StrategyFactory<DeletionPolicy> evolved(Arguments args) {
    Expression formula = Expression.parse(args.text("formula"), Scored.CLAUSES);
    int interval = args.integer("interval");
    return search -> new EvolvedDeletion(formula, interval);
  }

  private static Parameter interval(int defaultValue) {
    return Parameter.integer("interval", defaultValue, 1, Integer.MAX_VALUE);
  }
}
