package org.keelsat.sat4j;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sat4j.core.VecInt;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/** Generated inputs, and the solver to compare with. */
final class Problems {
  private Problems() {}

  static IPBSolver sat4j() {
    IPBSolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    return solver;
  }

  /** Sat4j keeps, sorts and extends the vectors that it gets. */
  static IVecInt vec(int... literals) {
    return new VecInt(literals.clone());
  }

  static int[] array(IVecInt vector) {
    return IntStream.range(0, vector.size()).map(vector::get).toArray();
  }

  static int[] literals(Random random, int count, int variables) {
    return random
        .ints(1, variables + 1)
        .distinct()
        .limit(count)
        .map(v -> random.nextBoolean() ? v : -v)
        .toArray();
  }

  static List<int[]> clauses(long seed, int count, int size, int variables) {
    Random random = new Random(seed);
    return Stream.generate(() -> literals(random, size, variables)).limit(count).toList();
  }

  static <S extends ISolver> S loaded(S solver, int variables, List<int[]> clauses)
      throws ContradictionException {
    solver.newVar(variables);
    for (int[] clause : clauses) {
      solver.addClause(vec(clause));
    }
    return solver;
  }

  /** Asks Sat4j. */
  static boolean satisfiable(int variables, List<int[]> clauses) throws TimeoutException {
    try {
      return loaded(sat4j(), variables, clauses).isSatisfiable();
    } catch (ContradictionException e) {
      return false;
    }
  }
}
