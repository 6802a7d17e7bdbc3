package org.keelsat.bench.loops.job;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.keelsat.Limits;
import org.keelsat.logic.Formula;

/** Explains a contradiction that takes every rule of a chain of implications. */
final class RuleConflict implements Job {
  private final int[] chain;

  /** Each link's place in the chain, from 1, in the order in which they become rules. */
  private final int[] links;

  RuleConflict(int rules, Random random) {
    chain = Clauses.shuffled(rules + 1, random);
    links = Clauses.shuffled(rules, random);
  }

  @Override
  public int largestVariable() {
    return chain.length;
  }

  @Override
  public void load(Subject solver) {
    for (int link : links) {
      solver.rules().add(link, Formula.of(chain[link - 1]).implies(Formula.of(chain[link])));
    }
  }

  @Override
  public long run(Subject solver) {
    int last = chain[links.length];
    List<Integer> blamed =
        solver.rules().conflict(Limits.none(), chain[0], -last).value().orElse(List.of());
    solver.endRound();
    WrongAnswer.unless(Set.copyOf(blamed).size() == links.length, "the conflict lacks a rule");
    return blamed.size();
  }
}
