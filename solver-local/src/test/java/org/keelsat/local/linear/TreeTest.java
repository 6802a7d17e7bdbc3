package org.keelsat.local.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.keelsat.Limits;
import org.keelsat.internal.kernel.Inequality;
import org.keelsat.local.problem.MaxSatBudget;

class TreeTest {
  private static final int VARIABLES = 11;

  private final MaxSatBudget budget = new MaxSatBudget(Limits.none());

  /** Weights of many sizes, which differ in their last bits, make the floating-point search err. */
  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void meetsEverySolutionWithinTheCutoffAndNothingButSolutions(@ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Inequality> rows = rowsAround(random.nextInt(1 << VARIABLES), random);
    long[] costs = weights(random, 47);
    int[] wishes = literals(random);
    Program program = programOf(rows, wishes, costs);
    Map<Integer, Long> solutions = new HashMap<>();
    IntStream.range(0, 1 << VARIABLES)
        .filter(bits -> rows.stream().allMatch(row -> holds(row, bits)))
        .forEach(bits -> solutions.put(bits, sum(wishes, costs, ~bits)));
    long[] ascending = solutions.values().stream().mapToLong(cost -> cost).sorted().toArray();
    Tree tree = new Tree(program, budget);
    for (int rank : new int[] {0, 2, 20}) {
      long cutoff = rank < ascending.length ? ascending[rank] : program.highestCost();
      List<Integer> met = points(tree, cutoff);
      assertThat(met).doesNotHaveDuplicates().isSubsetOf(solutions.keySet());
      assertThat(met.stream().filter(bits -> solutions.get(bits) <= cutoff))
          .hasSize((int) LongStream.of(ascending).filter(cost -> cost <= cutoff).count());
    }
    assertThat(LongStream.of(ascending)).allMatch(cost -> cost >= tree.rootBound());
  }

  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void theSafeBoundIsNeverAboveTheExactOne(@ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Program program = programOf(rowsAround(0, random), literals(random), weights(random, 47));
    double[] multipliers = random.doubles(program.rows.length, -3, 3).toArray();
    BigDecimal exact = BigDecimal.valueOf(program.constant);
    BigDecimal[] rests =
        LongStream.of(program.costs).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    for (int index = 0; index < multipliers.length; index++) {
      Program.Row row = program.rows[index];
      BigDecimal factor = new BigDecimal(multipliers[index]);
      long side = factor.signum() > 0 ? row.least() : row.most();
      exact = exact.add(factor.multiply(BigDecimal.valueOf(side)));
      for (int i = 0; i < row.columns().length; i++) {
        BigDecimal term = factor.multiply(BigDecimal.valueOf(row.weights()[i]));
        rests[row.columns()[i]] = rests[row.columns()[i]].subtract(term);
      }
    }
    exact = Stream.of(rests).map(BigDecimal.ZERO::min).reduce(exact, BigDecimal::add);
    Meter meter = new Meter(budget);
    double safe = new SafeBound(program, new Box(program, meter), meter).of(multipliers);
    assertThat(new BigDecimal(safe)).isLessThanOrEqualTo(exact);
  }

  /** Here a price is so large that the tolerance of ties is lost in rounding. */
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void endsOnWidelySpreadWeights() {
    for (long heavy = 6_000_000; heavy < 9_400_000; heavy += 100_000) {
      Inequality row =
          new Inequality(new int[] {1, 2, 3, 4}, new long[] {heavy, 3, 3, 3}, heavy + 1, 0, 0);
      ProgramBuilder builder = new ProgramBuilder(List.of(row), new int[0], budget);
      IntStream.of(-2, -3, -4).forEach(wish -> builder.addWish(wish, 1));
      assertThat(points(new Tree(builder.build(0), budget), 1)).contains(0b0011, 0b0101, 0b1001);
    }
  }

  /** Its relaxation has whole vertices, and the identity is the cheapest by rearrangement. */
  @Test
  void theRootSolvesAnAssignmentProblem() {
    int size = 30;
    List<Inequality> rows = new ArrayList<>();
    long[] ones = LongStream.generate(() -> 1).limit(size).toArray();
    for (int line = 0; line < size; line++) {
      int first = line;
      int[] jobs = IntStream.range(0, size).map(job -> 1 + size * first + job).toArray();
      int[] idle = IntStream.range(0, size).map(worker -> -(1 + size * worker + first)).toArray();
      rows.add(new Inequality(jobs, ones, 1, 0, 0));
      rows.add(new Inequality(idle, ones, size - 1, 0, 0));
    }
    ProgramBuilder builder = new ProgramBuilder(rows, new int[0], budget);
    for (int cell = 0; cell < size * size; cell++) {
      builder.addWish(-(cell + 1), (cell / size + 1L) * (size - cell % size));
    }
    Program program = builder.build(0);
    Tree tree = new Tree(program, budget);
    while (!tree.isRootSolved()) {
      tree.step(program.highestCost());
    }
    assertThat(tree.rootBound()).isEqualTo(size * (size + 1) * (size + 2) / 6);
  }

  private static List<Integer> points(Tree tree, long cutoff) {
    List<Integer> met = new ArrayList<>();
    for (Tree.Step step; (step = tree.step(cutoff)) != Tree.Step.EXHAUSTED; ) {
      if (step == Tree.Step.POINT) {
        met.add(IntStream.of(tree.point()).filter(l -> l > 0).map(l -> 1 << (l - 1)).sum());
      }
    }
    return met;
  }

  private Program programOf(List<Inequality> rows, int[] wishes, long[] costs) {
    ProgramBuilder builder = new ProgramBuilder(rows, new int[0], budget);
    IntStream.range(0, VARIABLES).forEach(i -> builder.addWish(wishes[i], costs[i]));
    return builder.build(0);
  }

  /** Each row is tight at some assignment, or nearly so, and some are equations. */
  private static List<Inequality> rowsAround(int bits, Random random) {
    List<Inequality> rows = new ArrayList<>();
    for (int left = random.nextInt(8); left > 0; left--) {
      int[] literals = literals(random);
      long[] weights = weights(random, 55);
      long reached = sum(literals, weights, random.nextInt(5) == 0 ? random.nextInt() : bits);
      rows.add(new Inequality(literals, weights, reached + random.nextInt(8) / 7, 0, 0));
      if (random.nextInt(4) == 0) {
        int[] opposite = IntStream.of(literals).map(literal -> -literal).toArray();
        rows.add(new Inequality(opposite, weights, sum(opposite, weights, bits), 0, 0));
      }
    }
    return rows;
  }

  private static int[] literals(Random random) {
    return IntStream.rangeClosed(1, VARIABLES).map(v -> random.nextBoolean() ? v : -v).toArray();
  }

  private static long[] weights(Random random, int mostBits) {
    int kind = random.nextInt(5);
    return LongStream.generate(
            () ->
                switch (kind) {
                  case 0 -> random.nextInt(2);
                  case 1 -> random.nextInt(100);
                  case 2 -> (1L << mostBits) - random.nextInt(4);
                  case 3 -> 1L << random.nextInt(mostBits);
                  default -> random.nextLong(1L << mostBits);
                })
        .limit(VARIABLES)
        .toArray();
  }

  private static boolean holds(Inequality row, int bits) {
    return sum(row.literals(), row.weights(), bits) >= row.degree();
  }

  private static long sum(int[] literals, long[] weights, int bits) {
    return IntStream.range(0, literals.length)
        .filter(i -> (bits >> i & 1) == (literals[i] > 0 ? 1 : 0))
        .mapToLong(i -> weights[i])
        .sum();
  }
}
