package org.keelsat.local.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.keelsat.Cnf;

/**
 * What a search minimises: one cost after another, each a constant plus the weights of the wishes
 * that fail. A wish is a clause in the problem's numbering.
 */
public final class Objective {
  /** One cost. Its wishes follow those of the part before, up to the index {@code end}. */
  public record Part(int end, BigInteger constant) {}

  /** This leaves room to round each weight up. */
  private static final int ROUGH_BITS = 62;

  private final Cnf wishes;
  private final IntFunction<BigInteger> weights;
  private final List<Part> parts;
  private final List<BigInteger> constants = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();

  /** Takes the weight of each wish, which is not negative, and tells of its work as it goes. */
  public Objective(
      Cnf wishes, IntFunction<BigInteger> weights, List<Part> parts, IntConsumer poll) {
    this.wishes = wishes;
    this.weights = weights;
    this.parts = parts;
    int wish = 0;
    for (Part part : parts) {
      BigInteger constant = part.constant;
      Priorities priorities = new Priorities();
      for (; wish < part.end; wish++) {
        BigInteger weight = weights.apply(wish);
        if (wishes.clauseSize(wish) == 0) {
          constant = constant.add(weight);
        } else if (weight.signum() > 0) {
          priorities.add(wish, weight);
        }
        poll.accept(1);
      }
      levels.addAll(priorities.levels(constants.size(), wishes, poll));
      constants.add(constant);
    }
  }

  /** Returns the levels of all parts, the most important first. */
  public List<Level> levels() {
    return levels;
  }

  /** Returns the number of wishes. */
  public int size() {
    return wishes.clauseCount();
  }

  /** Returns the instance that local search works on, whose weights may be rounded. */
  public FlatInstance flatWith(Cnf hard, MaxSatBudget budget) {
    BigInteger[] factors = new BigInteger[parts.size()];
    BigInteger total = BigInteger.ZERO;
    for (int part = parts.size() - 1; part >= 0; part--) {
      factors[part] = total.add(BigInteger.ONE);
      for (int wish = start(part); wish < parts.get(part).end; wish++) {
        total = total.add(weights.apply(wish).multiply(factors[part]));
        budget.poll(1);
      }
    }
    int shift = total.bitLength() < Long.SIZE ? 0 : total.bitLength() - ROUGH_BITS;
    long[] rough = new long[wishes.clauseCount()];
    for (int part = 0; part < parts.size(); part++) {
      for (int wish = start(part); wish < parts.get(part).end; wish++) {
        BigInteger weight = weights.apply(wish).multiply(factors[part]);
        rough[wish] = Math.max(weight.signum(), weight.shiftRight(shift).longValueExact());
        budget.poll(1);
      }
    }
    return new FlatInstance(hard, wishes, rough, budget);
  }

  /** Returns the cost of each part, given that of each level. */
  List<BigInteger> totals(IntFunction<BigInteger> costOfLevel) {
    List<BigInteger> totals = new ArrayList<>(constants);
    for (int index = 0; index < levels.size(); index++) {
      Level level = levels.get(index);
      totals.set(
          level.part, totals.get(level.part).add(level.unit.multiply(costOfLevel.apply(index))));
    }
    return List.copyOf(totals);
  }

  private int start(int part) {
    return part == 0 ? 0 : parts.get(part - 1).end;
  }
}
