package org.keelsat.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.keelsat.Cnf;

/** Families of formulas whose answer is known from their construction. */
public final class Formulas {
  private Formulas() {}

  /** One pigeon more than holes: unsatisfiable, and beyond any test's patience from 14 holes. */
  public static List<int[]> pigeons(int holes) {
    List<int[]> clauses = new ArrayList<>();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      int first = pigeon * holes + 1;
      int[] somewhere = new int[holes];
      Arrays.setAll(somewhere, hole -> first + hole);
      clauses.add(somewhere);
      for (int earlier = 0; earlier < pigeon; earlier++) {
        for (int hole = 0; hole < holes; hole++) {
          clauses.add(new int[] {-(first + hole), -(earlier * holes + 1 + hole)});
        }
      }
    }
    return clauses;
  }

  /** The same clauses, binding only while the guard is true. */
  public static List<int[]> guarded(int guard, List<int[]> clauses) {
    List<int[]> weakened = new ArrayList<>();
    for (int[] clause : clauses) {
      int[] longer = Arrays.copyOf(clause, clause.length + 1);
      longer[clause.length] = -guard;
      weakened.add(longer);
    }
    return weakened;
  }

  /** Each variable from {@code first} up to {@code last} implies the next. */
  public static List<int[]> chain(int first, int last) {
    List<int[]> clauses = new ArrayList<>();
    for (int variable = first; variable < last; variable++) {
      clauses.add(new int[] {-variable, variable + 1});
    }
    return clauses;
  }

  /** Random clauses of three literals that a hidden assignment satisfies. */
  public static List<int[]> planted(int variables, int count, long seed) {
    Random random = new Random(seed);
    int[] hidden = random.ints(variables + 1, 0, 2).map(bit -> 2 * bit - 1).toArray();
    List<int[]> clauses = new ArrayList<>();
    while (clauses.size() < count) {
      int[] clause =
          random.ints(3, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v).toArray();
      if (Arrays.stream(clause).anyMatch(literal -> literal * hidden[Math.abs(literal)] > 0)) {
        clauses.add(clause);
      }
    }
    return clauses;
  }

  /** Two copies of a random circuit on the same inputs, with outputs that differ: unsatisfiable. */
  public static List<int[]> miter(int inputs, int gates, long seed) {
    List<int[]> clauses = new ArrayList<>();
    int left = addCircuit(clauses, inputs, gates, 0, new Random(seed));
    int right = addCircuit(clauses, inputs, gates, gates, new Random(seed));
    clauses.add(new int[] {left, right});
    clauses.add(new int[] {-left, -right});
    return clauses;
  }

  /** Says whether an odd number of the variables is true. */
  public static List<int[]> parity(int[] variables, boolean odd) {
    return IntStream.range(0, 1 << variables.length)
        .filter(row -> (Integer.bitCount(row) % 2 == 1) != odd)
        .mapToObj(
            row ->
                IntStream.range(0, variables.length)
                    .map(i -> (row >> i & 1) == 1 ? -variables[i] : variables[i])
                    .toArray())
        .toList();
  }

  /**
   * A parity at each vertex of two random cycles, over its four edges. Each edge counts twice, so
   * there is a model just if the charges add up to an even number.
   */
  public static List<int[]> tseitin(int vertices, boolean odd, long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, vertices).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    List<int[]> clauses = new ArrayList<>();
    for (int vertex = 0; vertex < vertices; vertex++) {
      int place = order.get(vertex);
      int[] edges = {
        1 + vertex,
        1 + (vertex + 1) % vertices,
        1 + vertices + place,
        1 + vertices + (place + 1) % vertices
      };
      clauses.addAll(parity(edges, odd && vertex == 0));
    }
    return clauses;
  }

  public static Cnf cnf(List<int[]> clauses) {
    Cnf.Builder formula = Cnf.builder();
    clauses.forEach(formula::add);
    return formula.build();
  }

  /** Each gate reads the one before it, so the last depends on all. Returns that output. */
  private static int addCircuit(
      List<int[]> clauses, int inputs, int gates, int offset, Random random) {
    int previous = 1;
    for (int gate = 1; gate <= gates; gate++) {
      int wire = 2 + random.nextInt(Math.max(inputs - 1, inputs + gate - 3));
      int other = wire > inputs ? wire + offset : wire;
      int output = inputs + offset + gate;
      if (gate % 10 == 5) {
        clauses.add(new int[] {-output, previous});
        clauses.add(new int[] {-output, other});
        clauses.add(new int[] {output, -previous, -other});
      } else {
        for (int sign : new int[] {1, -1}) {
          clauses.add(new int[] {-output, sign * previous, sign * other});
          clauses.add(new int[] {output, sign * previous, -sign * other});
        }
      }
      previous = output;
    }
    return previous;
  }
}
