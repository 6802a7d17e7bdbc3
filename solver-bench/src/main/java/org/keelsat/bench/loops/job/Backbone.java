package org.keelsat.bench.loops.job;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.keelsat.Literal;

/** Finds the forced literals of an easy formula: a tenth of its variables, and none by a unit. */
final class Backbone extends FormulaJob {
  private final int[] forced;

  Backbone(int variables, Random random) {
    super(variables);
    int free = variables - variables / 10;
    formula.addAll(Clauses.planted(2 * free, free, random));
    forced =
        IntStream.rangeClosed(free + 1, variables).map(v -> Clauses.signed(v, random)).toArray();
    for (int literal : forced) {
      int either = 1 + random.nextInt(free);
      formula.add(new int[] {literal, either});
      formula.add(new int[] {literal, -either});
    }
  }

  @Override
  public long run(Subject solver) {
    int[] found =
        solver.keelsat().backbone().stream()
            .filter(literal -> literal.variable() <= variables)
            .mapToInt(Literal::toDimacs)
            .toArray();
    solver.endRound();
    WrongAnswer.unless(Arrays.equals(found, forced), "the backbone is not the planted one");
    return found.length;
  }
}
