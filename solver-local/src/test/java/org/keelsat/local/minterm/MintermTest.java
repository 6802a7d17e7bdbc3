package org.keelsat.local.minterm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.local.Instances;
import org.keelsat.local.MaxSatResult;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;
import org.keelsat.local.problem.FastRandom;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.MaxSatBudget;

class MintermTest {
  private final MaxSatBudget budget = new MaxSatBudget(Limits.none());

  private static FlatInstance problem(Cnf formula) {
    return Instances.job(Wcnf.allHard(formula), 0).problem();
  }

  private Cmcf transform(FlatInstance problem) {
    return new Cmcf(problem, problem.clauseCount, budget);
  }

  /** Snippet 1 of the thesis: an XOR and an AND of the same inputs, which fit one block. */
  @Test
  void twoGatesLeaveOneMintermForEachInput() {
    Cnf.Builder gates = Cnf.builder();
    gates.add(-123, 24, 33).add(-123, -24, -33).add(123, 24, -33).add(123, -24, 33);
    gates.add(-24, -33, 124).add(24, 33, -124).add(24, -124).add(33, -124);
    Cmcf form = transform(problem(gates.build()));
    assertThat(form.blockCount).isEqualTo(1);
    // From the lowest bit: 123, 24, 33, 124.
    assertThat(form.minterms[0]).isEqualTo(1L | 1L << 0b0011 | 1L << 0b0101 | 1L << 0b1110);
  }

  @Test
  void transformationAndPropagationKeepExactlyTheModels() {
    int refuted = 0;
    int fixed = 0;
    int merged = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Cnf.Builder formula = Cnf.builder();
      for (int i = random.nextInt(32); i >= 0; i--) {
        int size = i == 3 ? 8 : random.nextInt(20) == 0 ? 1 : 2 + random.nextInt(2);
        IntStream variables = random.ints(1, 10).distinct().limit(size);
        formula.add(variables.map(v -> random.nextBoolean() ? v : -v).toArray());
      }
      FlatInstance problem = problem(formula.build());
      List<Integer> models =
          IntStream.range(0, 1 << problem.variableCount)
              .filter(bits -> problem.cost(values(bits, problem.variableCount)) == 0)
              .boxed()
              .toList();
      Cmcf form = transform(problem);
      Aliases aliases = new Aliases(form.variableCount);
      assertThat(modelsOf(form, aliases, problem)).isEqualTo(models);
      if (!new Propagation(form, aliases, budget).run()) {
        assertThat(models).isEmpty();
        refuted++;
        continue;
      }
      assertThat(modelsOf(form, aliases, problem)).isEqualTo(models);
      for (int variable = 0; variable < form.variableCount; variable++) {
        int representative = aliases.resolve(2 * variable) >> 1;
        fixed += representative == aliases.constant ? 1 : 0;
        merged += representative != aliases.constant && representative != variable ? 1 : 0;
      }
    }
    assertThat(List.of(refuted, fixed, merged)).allMatch(count -> count > 20);
  }

  /** Figure 5.12: neither block fixes or equates anything, yet each loses a minterm. */
  @Test
  void arcConsistencyMatchesTheThesis() {
    Cmcf form = transform(problem(Cnf.builder().add(1, 2, 3, 4).add(5, 6, 7).build()));
    form.variables = new int[] {0, 1, 2, 0, 0, 0, 1, 2, 3, 0, 0, 0};
    form.sizes = new byte[] {3, 3};
    long first = 1L << 0b101 | 1L << 0b010 | 1L << 0b011;
    long second = 1L << 0b001 | 1L << 0b110 | 1L << 0b010;
    form.minterms = new long[] {first | 1L, second | 1L << 0b111};
    Aliases aliases = new Aliases(form.variableCount);
    assertThat(new Propagation(form, aliases, budget).run()).isTrue();
    assertThat(Arrays.stream(form.minterms).map(Long::bitCount)).containsExactly(3L, 3L);
    assertThat(aliases.resolve(2)).isEqualTo(aliases.resolve(4) ^ 1);
  }

  @Test
  void partialUpdatesMatchAFullEvaluation() {
    FastRandom dice = new FastRandom(1);
    for (int seed = 0; seed < 20; seed++) {
      Cmcf form = transform(problem(Instances.planted(14, 40, 3, seed)));
      Votes votes = new Votes(form, dice, budget);
      Evaluation edges = new Evaluation(votes, new Overlaps(form, votes.blocksOf, budget));
      Evaluation minority = new Evaluation(votes, null);
      for (int move = 0; move < 50; move++) {
        int block = dice.below(form.blockCount);
        int minterm = dice.below(1 << form.sizes[block]);
        edges.focus(block);
        minority.focus(block);
        int expectedEdges = edgeCount(votes) + edges.change(minterm);
        int expectedMinority = IntStream.of(minorities(votes)).sum() + minority.change(minterm);
        votes.choose(block, minterm);
        assertThat(edgeCount(votes)).isEqualTo(expectedEdges);
        assertThat(IntStream.of(minorities(votes)).sum()).isEqualTo(expectedMinority);
        assertThat(IntStream.of(minorities(votes)).filter(count -> count > 0))
            .hasSize(votes.disputedCount);
      }
    }
  }

  /** The first clause has 2^5000 - 1 minterms, and the others' graph has 200 million edges. */
  @Test
  void aLongClauseAndAHubStayLinear() {
    Cnf.Builder formula = Cnf.builder().add(IntStream.rangeClosed(1, 5000).toArray());
    for (int i = 0; i < 20_000; i++) {
      formula.add(1, 2, 3 * i + 3, -(3 * i + 4), 3 * i + 5);
    }
    Cmcf form = transform(problem(formula.build()));
    assertThat(form.blockCount).isBetween(21_000, 21_300);
    assertThat(new Overlaps(form, form.blocksByVariable(budget), budget).blocks.length)
        .isLessThan(form.blockCount);
    MaxSatResult result = MaxSatSolver.create("gforce").solve(Wcnf.allHard(formula.build()));
    assertThat(result.isOptimal()).isTrue();
  }

  private static byte[] values(int bits, int count) {
    byte[] values = new byte[count];
    for (int variable = 0; variable < count; variable++) {
      values[variable] = (byte) ((bits >> variable) & 1);
    }
    return values;
  }

  private static List<Integer> modelsOf(Cmcf form, Aliases aliases, FlatInstance problem) {
    return IntStream.range(0, 1 << form.variableCount)
        .filter(bits -> holds(form, aliases, bits))
        .map(bits -> bits & ((1 << problem.variableCount) - 1))
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  private static boolean holds(Cmcf form, Aliases aliases, int bits) {
    boolean holds = true;
    for (int variable = 0; variable < form.variableCount; variable++) {
      int literal = aliases.resolve(2 * variable);
      holds &= (((bits >> variable) ^ (bits >> (literal >> 1)) ^ literal) & 1) == 0;
    }
    for (int block = 0; holds && block < form.blockCount; block++) {
      int minterm = 0;
      for (int position = 0; position < form.sizes[block]; position++) {
        minterm |= ((bits >> form.variable(block, position)) & 1) << position;
      }
      holds = ((form.minterms[block] >>> minterm) & 1) != 0;
    }
    return holds;
  }

  /** Returns -1 if the block lacks the variable. */
  private static int vote(Votes votes, int block, int variable) {
    int position = votes.form.position(block, variable);
    return position < 0 ? -1 : (votes.chosen[block] >> position) & 1;
  }

  private static int edgeCount(Votes votes) {
    int count = 0;
    for (int one = 0; one < votes.form.blockCount; one++) {
      for (int other = 0; other < one; other++) {
        boolean disagree = false;
        for (int variable = 0; variable < votes.form.variableCount; variable++) {
          disagree |= (vote(votes, one, variable) ^ vote(votes, other, variable)) == 1;
        }
        count += disagree ? 1 : 0;
      }
    }
    return count;
  }

  private static int[] minorities(Votes votes) {
    int[] minorities = new int[votes.form.variableCount];
    for (int variable = 0; variable < minorities.length; variable++) {
      int[] tally = new int[3];
      for (int block = 0; block < votes.form.blockCount; block++) {
        tally[vote(votes, block, variable) + 1]++;
      }
      minorities[variable] = Math.min(tally[1], tally[2]);
    }
    return minorities;
  }
}
