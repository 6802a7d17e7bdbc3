package org.keelsat.local.exact;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.Result;
import org.keelsat.internal.encode.Output;
import org.keelsat.local.linear.Program;
import org.keelsat.local.linear.ProgramBuilder;
import org.keelsat.local.linear.Tree;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.TurnTaker;

/**
 * Searches the linear relaxation's tree in passes, each for a solution up to an aim above the lower
 * bound. A pass in vain raises that bound, and close to it most columns can be fixed. The solver
 * checks and completes each point.
 */
public final class BranchAndBound implements TurnTaker {
  /** The share of its turn that it takes: at first, after a success, and at least. */
  private static final double FIRST_SHARE = 0.5;

  private static final double SHARE_AFTER_SUCCESS = 3;
  private static final double LEAST_SHARE_IN_LEAD = 2;
  private static final double LEAST_SHARE_AT_ROOT = 0.3;
  private static final double LEAST_SHARE = 0.06;
  private static final double DECAY = 0.7;

  /** The aim's stride doubles after a pass that took no more than this. */
  private static final int CHEAP_GROWTH = 3;

  private static final int CHEAP_TICKS = 1_000_000;

  private final Oracle oracle;
  private final MaxSatBudget budget;
  private final Incumbent incumbent;

  /** The levels before this one are held at their optimum. */
  private int level;

  private @Nullable CostFunction cost;
  private @Nullable Tree tree;
  private boolean hasGivenUp;
  private double share = FIRST_SHARE;
  private long highestCost;

  /** The bound that this search has proven, and the running pass's aim. */
  private long proven;

  private long aim;
  private long stride;
  private long ticksOfPass;
  private long ticksOfLastPass;

  /** Takes an oracle that no other search adds to. */
  public BranchAndBound(Oracle oracle) {
    this.oracle = oracle;
    budget = oracle.budget;
    incumbent = oracle.incumbent;
  }

  @Override
  public void takeTurn(long ticks) {
    long version = incumbent.version();
    BigInteger bound = incumbent.bound();
    if (!hasGivenUp) {
      oracle.takeTurn((long) Math.ceil(share * (double) ticks), this::step);
    }
    boolean gained = incumbent.version() > version || incumbent.bound().compareTo(bound) > 0;
    share = gained ? SHARE_AFTER_SUCCESS : Math.max(leastShare(), DECAY * share);
  }

  private double leastShare() {
    if (proven > 0 && incumbent.bound().equals(BigInteger.valueOf(proven))) {
      return LEAST_SHARE_IN_LEAD;
    }
    return tree != null && tree.isRootSolved() ? LEAST_SHARE : LEAST_SHARE_AT_ROOT;
  }

  private void step(long ticks) {
    if (level < incumbent.openLevel()) {
      costOfLevel().limit(Output.ALWAYS, incumbent.cost(level++));
      cost = null;
      tree = null;
    } else if (tree == null) {
      plant();
    } else {
      long before = budget.ticks();
      advance(tree);
      ticksOfPass += budget.ticks() - before;
    }
    if (hasGivenUp) {
      tree = null;
      oracle.endTurn();
    }
  }

  private CostFunction costOfLevel() {
    if (cost == null) {
      cost = new CostFunction(incumbent.objective().levels().get(level), oracle);
    }
    return cost;
  }

  private void plant() {
    boolean hasCost = level < incumbent.objective().levels().size();
    List<Term> terms = hasCost ? costOfLevel().terms : List.of();
    BigInteger constant = hasCost ? costOfLevel().constant : BigInteger.ZERO;
    BigInteger total = terms.stream().map(term -> term.weight).reduce(constant, BigInteger::add);
    hasGivenUp = total.bitLength() > ProgramBuilder.COST_BITS;
    if (!hasGivenUp) {
      ProgramBuilder builder = oracle.relaxation();
      terms.forEach(term -> builder.addWish(term.literal, term.weight.longValueExact()));
      Program program = builder.build(constant.longValueExact());
      tree = new Tree(program, budget);
      highestCost = program.highestCost();
      proven = 0;
      aim = highestCost;
      stride = 0;
    }
  }

  private void advance(Tree search) {
    long cutoff = Math.min(aim, bestCost() - 1);
    switch (search.step(cutoff)) {
      case POINT -> {
        Result result = oracle.solve(Long.MAX_VALUE, Long.MAX_VALUE, search.point());
        // A point that the solver refuses breaks something that the relaxation does not know.
        hasGivenUp = !result.isSatisfiable();
        oracle.offer(result);
      }
      case EXHAUSTED -> endPass(cutoff);
      case OUT_OF_ROOM -> hasGivenUp = true;
      case ONWARD -> {
        prove(Math.min(search.rootBound(), cutoff + 1));
        if (stride == 0 && search.isRootSolved()) {
          takeAim(1);
        }
      }
    }
  }

  private void endPass(long cutoff) {
    budget.count("tree passes", 1);
    if (!incumbent.exists() && cutoff >= highestCost) {
      throw incumbent.exhausted();
    }
    prove(cutoff + 1);
    boolean cheap = ticksOfPass < CHEAP_GROWTH * ticksOfLastPass + CHEAP_TICKS;
    takeAim(cheap ? 2 * stride + 1 : stride + 1);
    ticksOfLastPass = ticksOfPass;
    ticksOfPass = 0;
  }

  private void prove(long bound) {
    proven = Math.max(proven, bound);
    incumbent.raiseLowerBound(level, BigInteger.valueOf(proven));
  }

  private void takeAim(long newStride) {
    stride = Math.min(highestCost + 1, newStride);
    aim = Math.min(highestCost, incumbent.bound().longValueExact() + stride - 1);
  }

  private long bestCost() {
    return incumbent.exists() ? incumbent.cost(level).longValueExact() : Long.MAX_VALUE;
  }
}
