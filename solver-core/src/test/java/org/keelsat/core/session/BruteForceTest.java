package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;

/** Every tiny formula under every set of assumptions, against its truth table. */
class BruteForceTest {
  @Test
  void everySetOfClausesOverTwoVariables() {
    checkSubsets(literalSets(2), 2);
  }

  @Test
  void everySetOfFullClausesOverThreeVariables() {
    checkSubsets(literalSets(3).stream().filter(clause -> clause.length == 3).toList(), 3);
  }

  /** Solves after each clause, so that the later ones meet a simplified formula. */
  private static void checkSubsets(List<int[]> candidates, int variables) {
    List<int[]> queries = literalSets(variables);
    for (int subset = 0; subset < 1 << candidates.size(); subset++) {
      Solver solver = Fixtures.hurried(SolverConfig.builder());
      List<int[]> clauses = new ArrayList<>();
      for (int i = 0; i < candidates.size(); i++) {
        if ((subset >> i & 1) == 1) {
          clauses.add(candidates.get(i));
          check(solver.add(candidates.get(i)).solve(), clauses, new int[0]);
        }
      }
      for (int[] assumptions : queries) {
        check(solver.solve(assumptions), clauses, assumptions);
      }
    }
  }

  private static void check(Result result, List<int[]> clauses, int[] assumptions) {
    boolean right;
    if (result.isSatisfiable()) {
      right = holds(result.model(), clauses, assumptions);
    } else {
      int[] failed = Fixtures.failed(result);
      right =
          Arrays.stream(failed).allMatch(f -> Arrays.stream(assumptions).anyMatch(a -> a == f))
              && IntStream.range(0, 8).noneMatch(bits -> holds(row(bits), clauses, failed));
    }
    assertThat(right)
        .as(
            () ->
                result
                    + " for "
                    + Arrays.deepToString(new Object[] {clauses.toArray(), assumptions}))
        .isTrue();
  }

  private static Model row(int bits) {
    return literal -> ((bits >> (Math.abs(literal) - 1) & 1) == 1) == (literal > 0);
  }

  private static boolean holds(Model model, List<int[]> clauses, int[] units) {
    return Arrays.stream(units).allMatch(model::isTrue)
        && clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(model::isTrue));
  }

  /** Each variable is positive, negative or absent. The empty set comes last. */
  private static List<int[]> literalSets(int variables) {
    if (variables == 0) {
      return List.of(new int[0]);
    }
    List<int[]> sets = new ArrayList<>();
    for (int[] rest : literalSets(variables - 1)) {
      for (int literal : new int[] {variables, -variables}) {
        sets.add(IntStream.concat(Arrays.stream(rest), IntStream.of(literal)).toArray());
      }
      sets.add(rest);
    }
    return sets;
  }
}
