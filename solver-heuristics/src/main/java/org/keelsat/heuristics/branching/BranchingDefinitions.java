package org.keelsat.heuristics.branching;

import java.util.List;
import java.util.Locale;
import org.keelsat.heuristics.evolved.EvolvedBranching;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.evolved.Scored;
import org.keelsat.heuristics.support.ClauseWeight;
import org.keelsat.heuristics.support.RoleDefiner;
import org.keelsat.heuristics.support.UserList;
import org.keelsat.spi.Arguments;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyFactory;

/** The catalogue's entries for branching. */
public final class BranchingDefinitions {
  private static final RoleDefiner<BranchingHeuristic> ROLE =
      new RoleDefiner<>(BranchingHeuristic.class, "a branching heuristic");
  private static final Parameter BUMP = Parameter.choice("bump", "reasons", "resolved", "learned");
  private static final Parameter QUALITY = Parameter.choice("quality", "lbd", "size", "none");
  private static final Parameter DECAY = Parameter.real("decay", 0.95, 0.01, 1);
  private static final Parameter STEP = Parameter.real("step", StepSize.FIRST, 0.01, 1);

  private BranchingDefinitions() {}

  public static List<StrategyDefinition<BranchingHeuristic>> all() {
    return List.of(
        ROLE.define(
            "vsids",
            "highest score, bumped by conflicts and decaying with each",
            args -> search -> new Vsids(search, args.real("decay"), bumping(args)),
            Parameter.real("decay", Vsids.DECAY, 0.01, 1),
            BUMP),
        ROLE.define(
            "vmtf",
            "front of a queue to which each conflict moves its variables",
            args -> search -> new Vmtf(search, bumping(args)),
            BUMP),
        ROLE.define(
            "chb",
            "conflict history: rewards each assignment by how recent the variable's last conflict is",
            args -> search -> new Chb(search, Bonus.NONE, args.real("step")),
            STEP),
        ROLE.define(
            "lrb",
            "learning rate: the share of conflicts that a variable joins while it has a value",
            args -> search -> new Lrb(search, args.real("step"), args.real("decay")),
            STEP,
            DECAY),
        ROLE.define(
            "tbvsids1",
            "VSIDS, with a second score from good learned clauses that decides its ties",
            args -> search -> new TieBreakingVsids(search, secondScore(args), args.real("decay")),
            QUALITY,
            DECAY),
        ROLE.define(
            "tbvsids2",
            "VSIDS, with a bonus of 1 / (k * LBD) bumps for the learned clause's variables",
            args -> search -> new TieBreakingVsids(search, addedBonus(args), args.real("decay")),
            divisor(1),
            QUALITY,
            DECAY),
        ROLE.define(
            "tbchb1",
            "CHB, with a second score from good learned clauses that decides its ties",
            args -> search -> new Chb(search, secondScore(args), args.real("step")),
            QUALITY,
            STEP),
        ROLE.define(
            "tbchb2",
            "CHB, with a bonus of 1 / (k * LBD) of the largest gain for the learned clause's variables",
            args -> search -> new Chb(search, addedBonus(args), args.real("step")),
            divisor(100),
            QUALITY,
            STEP),
        ROLE.define(
            "evolved",
            "highest score, which a formula sets for the variables of each conflict",
            BranchingDefinitions::evolved,
            Parameter.text("formula", "s + g", "+ - * / over numbers, s, i, f, g and h(NUMBER)")),
        ROLE.define(
            "jw",
            "Jeroslow-Wang: the heaviest literal, where an open clause of size s weighs 2^-s",
            args ->
                search ->
                    new CountingBranching(search, new WeightTally(ClauseWeight.JEROSLOW_WANG))),
        ROLE.define(
            "dlis",
            "the literal in the most open clauses",
            args -> search -> new CountingBranching(search, new WeightTally(ClauseWeight.DLIS))),
        ROLE.define(
            "mom",
            "highest 2^k * (p + q) + p * q, for p and q occurrences in the shortest open clauses",
            args -> search -> new CountingBranching(search, new MomTally(args.integer("k"))),
            Parameter.integer("k", 10, 0, 20)),
        ROLE.define("random", "any free variable, with equal chances", args -> RandomOrder::new),
        ROLE.define(
            "fixed", "the first free variable in the engine's order", args -> FixedOrder::new),
        ROLE.define(
            "until-first-conflict",
            "one heuristic until the solver's first conflict, then another",
            BranchingDefinitions::untilFirstConflict,
            ROLE.parameter("first", "jw"),
            ROLE.parameter("then", "vsids")),
        ROLE.define(
            "by-size",
            "one heuristic below a limit of variables, else another; settled at the first decision",
            BranchingDefinitions::bySize,
            Parameter.integer("limit", 9000, 0, Integer.MAX_VALUE),
            ROLE.parameter("small", "chb"),
            ROLE.parameter("large", "tbvsids2")),
        ROLE.define(
            "shuffle",
            "another heuristic, shown the variables in an order that the seed shuffles",
            BranchingDefinitions::shuffle,
            ROLE.parameter("inner", "vsids")),
        ROLE.define(
            "priorities",
            "the listed variables in their order, then another heuristic",
            BranchingDefinitions::priorities,
            Parameter.text("variables", "", "distinct variables with spaces between them"),
            ROLE.parameter("then", "vsids")),
        ROLE.define(
            "random-decisions",
            "another heuristic, but a random variable at this share of the decisions",
            BranchingDefinitions::randomDecisions,
            Parameter.real("frequency", 0.02, 0, 1),
            ROLE.parameter("inner", "vsids")),
        ROLE.define(
            "bandit",
            "one of two heuristics, which a multi-armed bandit chooses at each restart",
            BranchingDefinitions::bandit,
            ROLE.parameter("first", "vsids"),
            ROLE.parameter("second", "chb"),
            Parameter.real("exploration", 4, 0, 1000)));
  }

  private static StrategyFactory<BranchingHeuristic> randomDecisions(Arguments args) {
    StrategyFactory<BranchingHeuristic> inner = ROLE.argument(args, "inner");
    return search -> new RandomDecisions(search, inner.create(search), args.real("frequency"));
  }

  private static StrategyFactory<BranchingHeuristic> bandit(Arguments args) {
    StrategyFactory<BranchingHeuristic> first = ROLE.argument(args, "first");
    StrategyFactory<BranchingHeuristic> second = ROLE.argument(args, "second");
    return search ->
        new Bandit(search, first.create(search), second.create(search), args.real("exploration"));
  }

  private static StrategyFactory<BranchingHeuristic> evolved(Arguments args) {
    Expression formula = Expression.parse(args.text("formula"), Scored.VARIABLES);
    return search -> new EvolvedBranching(search, formula);
  }

  private static StrategyFactory<BranchingHeuristic> untilFirstConflict(Arguments args) {
    StrategyFactory<BranchingHeuristic> first = ROLE.argument(args, "first");
    StrategyFactory<BranchingHeuristic> then = ROLE.argument(args, "then");
    return search -> new UntilFirstConflict(search, first.create(search), then.create(search));
  }

  private static StrategyFactory<BranchingHeuristic> bySize(Arguments args) {
    StrategyFactory<BranchingHeuristic> small = ROLE.argument(args, "small");
    StrategyFactory<BranchingHeuristic> large = ROLE.argument(args, "large");
    return search ->
        new BySize(search, args.integer("limit"), small.create(search), large.create(search));
  }

  private static StrategyFactory<BranchingHeuristic> shuffle(Arguments args) {
    StrategyFactory<BranchingHeuristic> inner = ROLE.argument(args, "inner");
    return search -> Shuffled.around(search, inner);
  }

  private static StrategyFactory<BranchingHeuristic> priorities(Arguments args) {
    UserList variables = UserList.ofVariables("variables", args.text("variables"));
    StrategyFactory<BranchingHeuristic> then = ROLE.argument(args, "then");
    return search -> new Priorities(search, variables, then.create(search));
  }

  private static Parameter divisor(double defaultValue) {
    return Parameter.real("k", defaultValue, 0.001, 1e9);
  }

  private static Bonus secondScore(Arguments args) {
    return new Bonus(measure(args), /* separate= */ true, 1);
  }

  private static Bonus addedBonus(Arguments args) {
    return new Bonus(measure(args), /* separate= */ false, args.real("k"));
  }

  private static Bonus.Measure measure(Arguments args) {
    return Bonus.Measure.valueOf(args.text("quality").toUpperCase(Locale.ROOT));
  }

  private static Bumping bumping(Arguments args) {
    return Bumping.valueOf(args.text("bump").toUpperCase(Locale.ROOT));
  }
}
