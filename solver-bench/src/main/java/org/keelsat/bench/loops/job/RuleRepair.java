package org.keelsat.bench.loops.job;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.keelsat.Limits;
import org.keelsat.logic.Formula;

/** Repairs rules that each demand one literal, their label. A tenth of them contradict another. */
final class RuleRepair implements Job {
  private final int[] demanded;
  private final int contradicted;

  RuleRepair(int rules, Random random) {
    contradicted = rules / 10;
    demanded = Clauses.shuffled(rules - contradicted, random);
  }

  @Override
  public int largestVariable() {
    return demanded.length;
  }

  /** The contradictions come later, since a solver that holds them would not search. */
  @Override
  public void load(Subject solver) {
    for (int variable : demanded) {
      solver.rules().add(variable, Formula.of(variable));
    }
  }

  @Override
  public long run(Subject solver) {
    for (int variable = 1; variable <= contradicted; variable++) {
      solver.rules().add(-variable, Formula.of(-variable));
    }
    List<Integer> dropped = solver.rules().repair(Limits.none()).value().orElse(List.of());
    solver.endRound();
    WrongAnswer.unless(
        Arrays.equals(
            dropped.stream().mapToInt(Math::abs).sorted().toArray(),
            IntStream.rangeClosed(1, contradicted).toArray()),
        "the repair is not one rule of each contradiction");
    return dropped.size();
  }
}
