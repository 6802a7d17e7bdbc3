package org.keelsat.heuristics.phase;

import java.util.List;
import org.keelsat.heuristics.support.ClauseWeight;
import org.keelsat.heuristics.support.RoleDefiner;
import org.keelsat.heuristics.support.UserList;
import org.keelsat.spi.Arguments;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyFactory;

/** The catalogue's entries for phases. */
public final class PhaseDefinitions {
  private static final RoleDefiner<PhaseSelector> ROLE =
      new RoleDefiner<>(PhaseSelector.class, "a phase selector");

  private PhaseDefinitions() {}

  public static List<StrategyDefinition<PhaseSelector>> all() {
    return List.of(
        ROLE.define(
            "saved",
            "the value that the variable had last; at first true",
            args -> SavedPhase::new),
        ROLE.define(
            "target",
            "the longest trail without a conflict, renewed from the best one and by local search",
            args -> search -> new TargetPhase(search, args.integer("interval"), args.real("walk")),
            Parameter.integer("interval", TargetPhase.INTERVAL, 1, Integer.MAX_VALUE),
            Parameter.real("walk", TargetPhase.WALK_SHARE, 0, 100)),
        ROLE.define(
            "lsids",
            "the literal with the higher activity, which learned clauses and backtracking bump",
            args -> search -> new Lsids(search, args.real("decay")),
            Parameter.real("decay", 0.95, 0.01, 1)),
        ROLE.define("false", "always false", args -> search -> variable -> false),
        ROLE.define("true", "always true", args -> search -> variable -> true),
        ROLE.define(
            "random",
            "true or false, with equal chances",
            args -> search -> variable -> search.randomInt(2) == 0),
        ROLE.define(
            "majority",
            "the sign that the variable has in more clauses",
            args -> MajorityPhase::new),
        ROLE.define(
            "polarity",
            "the formula's commoner sign if its balance coefficient reaches a threshold, else the rarer",
            args -> search -> new PolarityTuning(search, args.real("threshold")),
            Parameter.real("threshold", 0.3, 0, 1)),
        ROLE.define(
            "jw",
            "the variable's heavier literal, where an open clause of size s weighs 2^-s",
            args -> search -> new HeavierLiteral(search, ClauseWeight.JEROSLOW_WANG)),
        ROLE.define(
            "dlis",
            "the variable's literal that is in more open clauses",
            args -> search -> new HeavierLiteral(search, ClauseWeight.DLIS)),
        ROLE.define(
            "initially",
            "another selector until the variable has had a value, then the saved one",
            PhaseDefinitions::initially,
            ROLE.parameter("first", "false")),
        ROLE.define(
            "until-first-conflict",
            "one selector until the solver's first conflict, then another",
            PhaseDefinitions::untilFirstConflict,
            ROLE.parameter("first", "jw"),
            ROLE.parameter("then", "saved")),
        ROLE.define(
            "preferences",
            "the listed literals' signs, and another selector for the other variables",
            PhaseDefinitions::preferences,
            Parameter.text(
                "literals", "", "literals of distinct variables with spaces between them"),
            ROLE.parameter("then", "saved")));
  }

  private static StrategyFactory<PhaseSelector> initially(Arguments args) {
    StrategyFactory<PhaseSelector> first = ROLE.argument(args, "first");
    return search -> new InitialPhase(search, first.create(search));
  }

  private static StrategyFactory<PhaseSelector> untilFirstConflict(Arguments args) {
    StrategyFactory<PhaseSelector> first = ROLE.argument(args, "first");
    StrategyFactory<PhaseSelector> then = ROLE.argument(args, "then");
    return search -> new PhaseUntilFirstConflict(search, first.create(search), then.create(search));
  }

  private static StrategyFactory<PhaseSelector> preferences(Arguments args) {
    UserList literals = UserList.ofLiterals("literals", args.text("literals"));
    StrategyFactory<PhaseSelector> then = ROLE.argument(args, "then");
    return search -> new Preferences(search, literals, then.create(search));
  }
}
