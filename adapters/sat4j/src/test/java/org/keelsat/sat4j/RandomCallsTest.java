package org.keelsat.sat4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.sat4j.Problems.array;
import static org.keelsat.sat4j.Problems.vec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sat4j.pb.IPBSolver;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

class RandomCallsTest {
  private static final int VARIABLES = 8;

  /** A weighted sum between two bounds. A parity has no bounds, but a remainder. */
  private record Given(
      List<Integer> literals, List<Integer> weights, int min, int max, int remainder) {
    boolean holds(int assignment) {
      int sum = 0;
      for (int i = 0; i < literals.size(); i++) {
        sum += isTrue(assignment, literals.get(i)) ? weights.get(i) : 0;
      }
      return remainder >= 0 ? sum % 2 == remainder : min <= sum && sum <= max;
    }

    IConstr addTo(IPBSolver solver) throws ContradictionException {
      IVecInt terms = vec(literals.stream().mapToInt(l -> l).toArray());
      IVecInt factors = vec(weights.stream().mapToInt(w -> w).toArray());
      boolean count = weights.stream().allMatch(w -> w == 1);
      if (remainder >= 0) {
        return solver.addParity(terms, remainder == 0);
      } else if (min == max) {
        return count ? solver.addExactly(terms, min) : solver.addExactly(terms, factors, min);
      } else if (min == Integer.MIN_VALUE) {
        return count ? solver.addAtMost(terms, max) : solver.addAtMost(terms, factors, max);
      } else if (count) {
        return min == 1 ? solver.addClause(terms) : solver.addAtLeast(terms, min);
      }
      return solver.addAtLeast(terms, factors, min);
    }
  }

  /** Sat4j is no judge here: its removal mishandles units, as its Javadoc says. */
  @Property(tries = 15, seed = "1")
  void additionsAndRemovalsAgreeWithBruteForce(@ForAll long seed) throws TimeoutException {
    Random random = new Random(seed);
    IPBSolver solver = KeelSat4j.newSolver();
    solver.newVar(VARIABLES);
    Map<IConstr, Given> live = new LinkedHashMap<>();
    for (int step = 0; step < 500; step++) {
      int choice = random.nextInt(10);
      if (choice < 3) {
        Given given = given(random, true);
        try {
          live.put(given.addTo(solver), given);
        } catch (ContradictionException e) {
          assertThat(models(live.values())).noneMatch(given::holds);
        }
      } else if (choice < 6 && live.size() > random.nextInt(9)) {
        IConstr handle = List.copyOf(live.keySet()).get(random.nextInt(live.size()));
        assertThat(solver.removeConstr(handle)).isTrue();
        assertThat(solver.removeConstr(handle)).isFalse();
        live.remove(handle);
      } else {
        ask(solver, Problems.literals(random, random.nextInt(3), VARIABLES), models(live.values()));
      }
    }
  }

  @Property(tries = 150, seed = "2")
  void answersAndVariablesAgreeWithSat4j(@ForAll long seed) throws TimeoutException {
    assertThat(transcript(KeelSat4j.newSolver(), seed))
        .isEqualTo(transcript(Problems.sat4j(), seed));
  }

  @Property(tries = 150, seed = "3")
  void clausesContradictWhenTheyDoInSat4j(@ForAll long seed) {
    Function<ISolver, List<Integer>> refused =
        solver -> {
          Random random = new Random(seed);
          List<Integer> steps = new ArrayList<>();
          for (int step = 0; step < 25; step++) {
            try {
              solver.addClause(vec(Problems.literals(random, 1 + random.nextInt(3), VARIABLES)));
            } catch (ContradictionException e) {
              steps.add(step);
            }
          }
          return steps;
        };
    assertThat(refused.apply(KeelSat4jCore.newSolver()))
        .isEqualTo(refused.apply(org.sat4j.minisat.SolverFactory.newDefault()));
  }

  /** It ends once there is no model, which either solver may notice in an addition. */
  private static List<Object> transcript(IPBSolver solver, long seed) throws TimeoutException {
    Random random = new Random(seed);
    List<Object> seen = new ArrayList<>();
    if (random.nextBoolean()) {
      seen.add(solver.newVar(VARIABLES - 2 + random.nextInt(5)));
    }
    try {
      for (int step = 0; step < 12; step++) {
        given(random, false).addTo(solver);
        if (!solver.isSatisfiable()) {
          break;
        }
        IntUnaryOperator variable = Math::abs;
        seen.add(Arrays.stream(solver.model()).map(variable).boxed().toList());
        seen.add(Arrays.stream(solver.modelWithInternalVariables()).map(variable).boxed().toList());
        seen.add(solver.nextFreeVarId(random.nextInt(4) == 0));
        seen.add(List.of(solver.nVars(), solver.realNumberOfVariables()));
        seen.add(solver.isSatisfiable(vec(Problems.literals(random, 2, VARIABLES))));
      }
    } catch (ContradictionException e) {
      return seen;
    }
    return seen;
  }

  private static void ask(ISolver solver, int[] assumptions, List<Integer> models)
      throws TimeoutException {
    boolean satisfiable = models.stream().anyMatch(m -> fits(m, assumptions));
    assertThat(solver.isSatisfiable(vec(assumptions))).isEqualTo(satisfiable);
    if (satisfiable) {
      int[] model = solver.model();
      assertThat(implies(model, models)).isTrue();
      assertThat(Arrays.stream(assumptions)).allMatch(l -> solver.model(Math.abs(l)) == l > 0);
      int[] prime = solver.primeImplicant();
      assertThat(implies(prime, models)).isTrue();
      for (int literal : prime) {
        assertThat(model).contains(literal);
        assertThat(solver.primeImplicant(literal) && !solver.primeImplicant(-literal)).isTrue();
        assertThat(implies(Arrays.stream(prime).filter(l -> l != literal).toArray(), models))
            .isFalse();
      }
    } else if (assumptions.length == 0) {
      assertThat(solver.unsatExplanation()).isNull();
    } else {
      int[] failed = array(solver.unsatExplanation());
      assertThat(Arrays.stream(failed)).allMatch(vec(assumptions)::contains);
      assertThat(models).noneMatch(m -> fits(m, failed));
    }
  }

  private static Given given(Random random, boolean wild) {
    int size = wild ? random.nextInt(6) : 2 + random.nextInt(4);
    int[] literals = Problems.literals(random, size, VARIABLES);
    if (wild && size > 2 && random.nextInt(4) == 0) {
      literals[0] = random.nextBoolean() ? literals[1] : -literals[1];
    }
    List<Integer> terms = Arrays.stream(literals).boxed().toList();
    List<Integer> ones = Collections.nCopies(size, 1);
    List<Integer> weights =
        random.nextBoolean() ? ones : random.ints(size, wild ? -3 : 1, 6).boxed().toList();
    int bound = random.nextInt(size + 1);
    return switch (random.nextInt(wild ? 8 : 7)) {
      case 0, 1 -> new Given(terms, weights, bound, Integer.MAX_VALUE, -1);
      case 2 -> new Given(terms, weights, Integer.MIN_VALUE, bound + 1, -1);
      case 3 -> new Given(terms, weights, bound, bound, -1);
      case 7 -> new Given(terms, ones, 0, 0, bound % 2);
      default -> new Given(terms, ones, 1, Integer.MAX_VALUE, -1);
    };
  }

  private static List<Integer> models(Collection<Given> constraints) {
    return IntStream.range(0, 1 << VARIABLES)
        .filter(m -> constraints.stream().allMatch(c -> c.holds(m)))
        .boxed()
        .toList();
  }

  private static boolean implies(int[] cube, List<Integer> models) {
    return models.stream().filter(m -> fits(m, cube)).count() == 1 << (VARIABLES - cube.length);
  }

  private static boolean fits(int assignment, int[] literals) {
    for (int literal : literals) {
      if (!isTrue(assignment, literal)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isTrue(int assignment, int literal) {
    return ((assignment >> (Math.abs(literal) - 1) & 1) == 1) == literal > 0;
  }
}
