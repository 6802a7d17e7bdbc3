package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

/** Constraints, formulas and explanations among scopes and clauses, against truth tables. */
class LogicModelBasedTest {
  private final Set<String> seen = new TreeSet<>();

  @Property(tries = 900, seed = "5", shrinking = ShrinkingMode.OFF)
  void everyAnswerMatchesBruteForce(@ForAll Random seeds) {
    long seed = seeds.nextLong() + Long.getLong("keelsat.seed", 0);
    for (int round = Integer.getInteger("keelsat.rounds", 1); round > 0; round--) {
      long scenarioSeed = seed + 1_000_003L * round;
      try {
        new LogicScenario(new Random(scenarioSeed), seen).run();
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("scenario " + scenarioSeed + " failed", failure);
      }
    }
  }

  @AfterProperty
  void everyKindOfAnswerCameUp() {
    assertThat(seen).contains("compactions", "eliminated-variables", "restored-variables");
    assertThat(seen)
        .contains(
            "sum-explanations",
            "late-encodings",
            "cutting-conflicts",
            "cutting-answers",
            "conflicts 3",
            "repairs 3",
            "implicant of 2",
            "implicant partial");
    for (String question : List.of("assumptions", "conflict", "repair")) {
      for (String answer : List.of("none", "of 0", "of 1", "of 2", "partial", "unknown")) {
        assertThat(seen).contains(question + " " + answer);
      }
    }
  }
}
