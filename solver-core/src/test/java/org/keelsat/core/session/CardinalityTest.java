package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Solver;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.query.Export;

class CardinalityTest {
  private static final int[] BOUNDS = {Integer.MIN_VALUE, -1, 0, 1, 2, 3, 4, 5, Integer.MAX_VALUE};

  @Test
  void everyBoundCountsEachOccurrenceAndDeclaresEveryVariable() {
    int[][] lists = {{}, {1}, {1, 2, 3, 4}, {1, 1, 2}, {1, -1}, {1, -1, 2, -2, 2}, {-1, -1, 2, 2}};
    for (int[] literals : lists) {
      for (int k : BOUNDS) {
        assertThat(Solver.create().addAtMost(k, literals).models().count())
            .isEqualTo(counts(literals).filter(n -> n <= k).count());
        assertThat(Solver.create().addAtLeast(k, literals).models().count())
            .isEqualTo(counts(literals).filter(n -> n >= k).count());
        assertThat(Solver.create().addExactly(k, literals).models().count())
            .isEqualTo(counts(literals).filter(n -> n == k).count());
      }
    }
  }

  @Test
  void theOtherFormsAgree() {
    Literal[] four = IntStream.rangeClosed(1, 4).mapToObj(Literal::of).toArray(Literal[]::new);
    assertThat(Solver.create().addAtMost(2, four).models()).hasSize(11);
    assertThat(Solver.create().addAtLeast(3, four).models()).hasSize(5);
    assertThat(Solver.create().addExactly(2, four).models()).hasSize(6);
    assertThat(Solver.create().addAtMost(1).addAtLeast(0).addExactly(0).models()).hasSize(1);
    assertThat(Solver.create().addAtMost(-1).models()).isEmpty();
    assertThat(Solver.create().addAtLeast(1).models()).isEmpty();
    assertThat(Solver.create().addExactly(1).models()).isEmpty();
  }

  @Test
  void helpersLeaveTheNextNumberToTheUser() {
    Solver solver = Solver.create().addExactly(2, upTo(12));
    assertThat(solver.newVariable().variable()).isEqualTo(13);
    assertThat(solver.add(14).add(-15).models()).hasSize(2 * 66);
  }

  @Test
  void aRejectedCallChangesNothing() {
    Solver solver = Solver.create();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.addAtMost(0, 7, 0))
        .withMessageContaining("index 1");
    assertThat(solver.newVariable().variable()).isEqualTo(1);
  }

  @Test
  void largeConstraintsStaySmallAndPropagate() {
    checkLarge(100_000, 1, 210_000);
    checkLarge(10_000, 100, 600_000);
    checkLarge(10_000, 9_998, 70_000);
  }

  /** Walks from no assumptions to a conflict, and compares each step with plain counting. */
  @Property(tries = 250, seed = "5", shrinking = ShrinkingMode.OFF)
  void propagationIsComplete(@ForAll Random seeds) {
    Random random = new Random(seeds.nextLong());
    int variables = 2 + random.nextInt(random.nextBoolean() ? 20 : 170);
    int extra = random.nextBoolean() ? 0 : random.nextInt(variables);
    int[] literals =
        IntStream.concat(Arrays.stream(upTo(variables)), random.ints(extra, 1, variables + 1))
            .map(variable -> random.nextInt(4) == 0 ? -variable : variable)
            .toArray();
    int k = random.nextInt(5) == 0 ? 1 : random.nextInt(literals.length + 1);
    int kind = random.nextInt(extra == 0 ? 3 : 2);
    Solver solver = Solver.create();
    switch (kind) {
      case 0 -> solver.addAtMost(k, literals);
      case 1 -> solver.addAtLeast(k, literals);
      default -> solver.addExactly(k, literals);
    }
    int min = kind == 0 ? 0 : k;
    int max = kind == 1 ? literals.length : k;
    for (double bias : new double[] {0, random.nextDouble(), 1}) {
      List<Integer> order = new ArrayList<>(IntStream.of(upTo(variables)).boxed().toList());
      Collections.shuffle(order, random);
      int[] walk = order.stream().mapToInt(v -> random.nextDouble() < bias ? v : -v).toArray();
      Set<Integer> expected = Set.of();
      for (int steps = 0; steps <= variables && expected != null; steps++) {
        int[] assumed = Arrays.copyOf(walk, steps);
        expected = forced(literals, variables, min, max, assumed);
        assertThat(propagate(solver, assumed)).isEqualTo(expected);
      }
    }
  }

  private static void checkLarge(int n, int k, int maxClauses) {
    Solver solver = Solver.create().addAtMost(k, upTo(n));
    assertThat(Export.of(solver).formula().clauseCount()).isLessThan(maxClauses);
    assertThat(propagate(solver, upTo(k - 1))).hasSize(k - 1);
    assertThat(propagate(solver, upTo(k))).hasSize(n).contains(-n);
  }

  /** Returns the literals that the bounds leave no choice about, or null if they cannot be met. */
  private static Set<Integer> forced(int[] literals, int n, int min, int max, int[] assumed) {
    int[][] counts = new int[n + 1][2];
    Arrays.stream(literals).forEach(literal -> counts[Math.abs(literal)][literal >>> 31]++);
    for (int literal : assumed) {
      Arrays.fill(counts[Math.abs(literal)], counts[Math.abs(literal)][literal >>> 31]);
    }
    int least = Arrays.stream(counts).mapToInt(pair -> Math.min(pair[0], pair[1])).sum();
    int most = Arrays.stream(counts).mapToInt(pair -> Math.max(pair[0], pair[1])).sum();
    if (least > max || most < min) {
      return null;
    }
    Set<Integer> forced = new TreeSet<>(IntStream.of(assumed).boxed().toList());
    for (int variable = 1; variable <= n; variable++) {
      int gain = counts[variable][0] - counts[variable][1];
      if (least + Math.abs(gain) > max) {
        forced.add(-Integer.signum(gain) * variable);
      } else if (most - Math.abs(gain) < min) {
        forced.add(Integer.signum(gain) * variable);
      }
    }
    return forced;
  }

  private static Set<Integer> propagate(Solver solver, int[] assumed) {
    return Kernel.call(
        solver,
        Limits.none(),
        kernel -> {
          int[] implied = kernel.propagate(kernel.literals(assumed));
          return implied == null
              ? null
              : new TreeSet<>(
                  IntStream.of(implied).map(kernel::dimacs).filter(l -> l != 0).boxed().toList());
        });
  }

  /** Returns how many of the literals hold, for each assignment. */
  private static IntStream counts(int[] literals) {
    int variables = Arrays.stream(literals).map(Math::abs).max().orElse(0);
    return IntStream.range(0, 1 << variables)
        .map(row -> (int) IntStream.of(literals).filter(l -> RandomFormulas.holds(l, row)).count());
  }

  private static int[] upTo(int n) {
    return IntStream.rangeClosed(1, n).toArray();
  }
}
