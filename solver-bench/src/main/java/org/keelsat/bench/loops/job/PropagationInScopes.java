package org.keelsat.bench.loops.job;

import java.util.List;
import java.util.Random;
import org.keelsat.Literal;
import org.keelsat.query.Queries;

/** Shows what each choice would force in a small formula, in a scope and without a solve. */
final class PropagationInScopes extends FormulaJob {
  private static final int CHAIN = 10;

  private final int[] choices;

  PropagationInScopes(int rounds, Random random) {
    super(CHAIN);
    for (int variable = 1; variable < CHAIN; variable++) {
      formula.add(new int[] {-variable, variable + 1});
    }
    choices = random.ints(rounds, 1, CHAIN + 1).toArray();
  }

  @Override
  public long run(Subject solver) {
    long total = 0;
    for (int choice : choices) {
      solver.push();
      solver.add(choice);
      List<Literal> forced = Queries.of(solver.keelsat()).propagate().value().orElse(List.of());
      solver.endRound();
      solver.pop();
      int inChain = 0;
      for (Literal literal : forced) {
        inChain += literal.variable() <= CHAIN ? 1 : 0;
      }
      WrongAnswer.unless(
          inChain == CHAIN - choice + 1, "other literals than the chain's are forced");
      total += inChain;
    }
    return total;
  }
}
