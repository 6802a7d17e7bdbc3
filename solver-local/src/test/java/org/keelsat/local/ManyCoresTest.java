package org.keelsat.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Limits;

class ManyCoresTest {
  @Test
  void tenTimesTheEasyCoresTakeAtMostTwentyTimesTheTicks() {
    assertThat(ticksForRings(2000)).isLessThan(20 * ticksForRings(200));
  }

  /** The parts share no variable, so their optima by brute force add up. */
  @Test
  void theOptimumOfManySmallPartsIsTheSumOfTheirs() {
    for (int heaviest : new int[] {1, 3, 40}) {
      // This wish is in no clause, and is assumed last.
      Wcnf.Builder whole = Wcnf.builder().addSoft(1, 1_000_000);
      long optimum = 0;
      for (int index = 0; index < 300; index++) {
        Wcnf part = smallPart(new Random(1000L * heaviest + index), heaviest);
        optimum += Instances.optimum(part).orElseThrow();
        for (int i = 0; i < part.hardClauses().clauseCount(); i++) {
          whole.addHard(shifted(part.hardClauses(), i, 6 * index));
        }
        for (int i = 0; i < part.softClauses().clauseCount(); i++) {
          whole.addSoft(part.weight(i), shifted(part.softClauses(), i, 6 * index));
        }
      }
      MaxSatResult result = MaxSatSolver.create("oll").solve(whole.build());
      assertThat(result.isOptimal()).isTrue();
      assertThat(result.cost()).isEqualTo(optimum);
      assertThat(result.counters().get("swept cores")).isPositive();
      Limits half = Limits.ticks(result.counters().get("ticks") / 2);
      MaxSatResult early = MaxSatSolver.create("oll").solve(whole.build(), half);
      assertThat(early.isOptimal()).isFalse();
      assertThat(early.lowerBound()).isLessThanOrEqualTo(optimum);
    }
  }

  /** Of five wishes in a ring no two neighbours can hold, so the cores overlap. */
  private static long ticksForRings(int rings) {
    Wcnf.Builder builder = Wcnf.builder();
    for (int i = 0; i < 5 * rings; i++) {
      builder.addSoft(1, i + 1).addHard(-i - 1, -(i / 5 * 5 + (i + 1) % 5) - 1);
    }
    MaxSatResult result = MaxSatSolver.create().solve(builder.build());
    assertThat(result.isOptimal()).isTrue();
    assertThat(result.cost()).isEqualTo(3L * rings);
    return result.counters().get("ticks");
  }

  /** Each hard clause has a negative literal, so there is a solution. */
  private static Wcnf smallPart(Random random, int heaviest) {
    Wcnf.Builder part = Wcnf.builder();
    for (int i = 1; i <= 6; i++) {
      int other = 1 + random.nextInt(6);
      int third = 1 + random.nextInt(6);
      part.addHard(-i, -other, random.nextInt(3) == 0 ? third : -third);
      part.addSoft(1 + random.nextInt(heaviest), i, random.nextInt(4) == 0 ? -other : i);
    }
    return part.build();
  }

  private static int[] shifted(Cnf formula, int clause, int offset) {
    return Arrays.stream(formula.clause(clause).toDimacs())
        .map(literal -> literal + Integer.signum(literal) * offset)
        .toArray();
  }
}
