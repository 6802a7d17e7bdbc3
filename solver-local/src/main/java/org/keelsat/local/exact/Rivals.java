package org.keelsat.local.exact;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * Finds terms of which propagation allows at most one, as RC2 does (Ignatiev, Morgado and
 * Marques-Silva, 2019). All but one of them are paid for at once, where cores would need a
 * pigeonhole argument.
 */
final class Rivals {
  private static final int SMALLEST_GROUP = 3;

  /** For each word of the formula it may spend so many ticks in all, and so many in vain. */
  private static final int MOST_TICKS = 50;

  private static final int IDLE_TICKS = 3;

  private final MaxSatBudget budget;
  private final CostFunction objective;
  private final Oracle oracle;

  /** What holds in any case, and so is no sign of a group. */
  private final IntSet facts;

  Rivals(CostFunction objective, Oracle oracle) {
    this.objective = objective;
    this.oracle = oracle;
    budget = oracle.budget;
    facts = new IntOpenHashSet(Objects.requireNonNullElse(oracle.propagate(), new int[0]));
  }

  /** Tells whether there was any group. */
  boolean merge() {
    long size = oracle.formulaSize();
    long latest = budget.ticks() + MOST_TICKS * size;
    long end = budget.ticks() + IDLE_TICKS * size;
    boolean found = false;
    for (Term root : new ArrayList<>(objective.terms)) {
      while (isOpen(root) && budget.ticks() < end) {
        List<Term> group = groupAround(root, latest);
        if (group.size() < SMALLEST_GROUP) {
          break;
        }
        pay(group);
        found = true;
        end = Math.min(latest, budget.ticks() + IDLE_TICKS * size);
      }
    }
    return found;
  }

  private boolean isOpen(Term term) {
    return !term.isSpent()
        && !oracle.isHelper(term.literal)
        && !facts.contains(term.literal)
        && !facts.contains(-term.literal);
  }

  private List<Term> groupAround(Term root, long latest) {
    List<Term> group = new ArrayList<>(List.of(root));
    List<Term> candidates = rivalsOf(root);
    candidates.sort(Term.HEAVIEST_FIRST);
    while (candidates.size() > 1 && budget.ticks() < latest) {
      group.add(candidates.get(0));
      IntSet shared = new IntOpenHashSet(CostFunction.literalsOf(rivalsOf(candidates.get(0))));
      candidates.removeIf(candidate -> !shared.contains(candidate.literal));
    }
    if (!candidates.isEmpty()) {
      group.add(candidates.get(0));
    }
    return group;
  }

  private List<Term> rivalsOf(Term term) {
    List<Term> rivals = new ArrayList<>();
    int[] consequences = oracle.propagate(term.literal);
    for (int i = 0; consequences != null && i < consequences.length; i++) {
      Term rival = objective.find(-consequences[i]);
      if (rival != null && isOpen(rival)) {
        rivals.add(rival);
      }
    }
    return rivals;
  }

  /** Peels off the least weight: one new term says that some member of the group holds. */
  private void pay(List<Term> group) {
    group.sort(Term.HEAVIEST_FIRST);
    for (int size = group.size(); size > 1; size--) {
      BigInteger least = group.get(size - 1).weight;
      if (least.signum() > 0) {
        int[] some = new int[size + 1];
        for (int i = 0; i < size; i++) {
          some[i] = group.get(i).literal;
          group.get(i).weight = group.get(i).weight.subtract(least);
        }
        long name = Term.nameOf(group.subList(0, size));
        some[size] = -objective.add(oracle.newVariable(), name, least).literal;
        oracle.add(some);
        objective.constant = objective.constant.add(least.multiply(BigInteger.valueOf(size - 1)));
      }
    }
    budget.count("at-most-one groups", 1);
  }
}
