package org.keelsat.bench.loops.job;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Keeps a solver's constraints, and checks its models against them. */
final class ModelCheck {
  /** A check reads the whole formula, so checks thin out: each waits this share of all so far. */
  private static final int THINNING = 8;

  private final List<Predicate<IntPredicate>> constraints = new ArrayList<>();
  private final Deque<Integer> scopeStarts = new ArrayDeque<>();
  private long models;
  private long nextChecked;

  void add(int[] clause) {
    constraints.add(holds -> Clauses.isSatisfied(clause, holds));
  }

  void addAtMost(int bound, int[] literals) {
    constraints.add(holds -> Arrays.stream(literals).filter(holds).count() <= bound);
  }

  void push() {
    scopeStarts.push(constraints.size());
  }

  void pop() {
    constraints.subList(scopeStarts.pop(), constraints.size()).clear();
  }

  void onModel(int[] assumptions, IntPredicate holds) {
    if (models++ < nextChecked) {
      return;
    }
    nextChecked = models + models / THINNING;
    WrongAnswer.unless(Arrays.stream(assumptions).allMatch(holds), "a model breaks an assumption");
    for (Predicate<IntPredicate> constraint : constraints) {
      WrongAnswer.unless(constraint.test(holds), "a model breaks a constraint");
    }
  }
}
