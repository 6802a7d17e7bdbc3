package org.keelsat.lab.verify;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Solver;

/** Holds the checker against a naive one and against brute force, on random and spoiled proofs. */
class RandomProofsTest {
  private static final int ROUNDS = Integer.getInteger("keelsat.proofRounds", 400);
  private static final int VARIABLES = 9;
  private static final int EXTRA_VARIABLES = 2;
  private static final Pattern NAMED_STEP = Pattern.compile("^step (\\d+),");

  private record Step(boolean deletes, List<Integer> clause) {}

  private final Random random = new Random(3);
  private int ratLemmas;

  @Test
  @Tag("slow")
  void acceptsValidProofsAndNeverASatisfiableFormula() throws IOException {
    int accepted = 0;
    int rejectedAtAStep = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<List<Integer>> formula = new ArrayList<>();
      for (int i = 40 + random.nextInt(40); i > 0; i--) {
        formula.add(randomClause(3 + random.nextInt(2), VARIABLES));
      }
      List<Step> proof = validSteps(formula);
      for (int mutations = 0; mutations < 5; mutations++) {
        Verdict verdict = checkBothEncodings(formula, proof);
        accepted += verdict.isAccepted() ? 1 : 0;
        rejectedAtAStep += verdict.explanation().contains("neither RUP nor RAT") ? 1 : 0;
        compareWithNaiveChecker(formula, proof, verdict);
        mutate(formula, proof);
      }
    }
    assertThat(accepted).isGreaterThan(ROUNDS / 2);
    assertThat(rejectedAtAStep).isGreaterThan(ROUNDS / 4);
    assertThat(ratLemmas).isGreaterThan(ROUNDS);
  }

  private static void compareWithNaiveChecker(
      List<List<Integer>> formula, List<Step> proof, Verdict verdict) {
    NaiveChecker naive = new NaiveChecker(formula);
    List<Integer> invalidSteps = new ArrayList<>();
    for (int i = 0; i < proof.size() && !naive.isRup(List.of()); i++) {
      Step step = proof.get(i);
      if (step.deletes()) {
        naive.delete(step.clause());
        continue;
      }
      if (!naive.isRedundant(step.clause())) {
        invalidSteps.add(i + 1);
      }
      naive.add(step.clause());
    }
    Matcher named = NAMED_STEP.matcher(verdict.explanation());
    if (verdict.isAccepted()) {
      assertThat(isSatisfiable(formula)).as("%s by %s", formula, proof).isFalse();
      assertThat(naive.isRup(List.of())).isTrue();
    } else if (named.find()) {
      assertThat(invalidSteps).contains(Integer.parseInt(named.group(1)));
    } else {
      assertThat(naive.isRup(List.of())).as("%s by %s", formula, proof).isFalse();
    }
  }

  /** Random steps that the naive checker allows, until they refute the formula or time is up. */
  private List<Step> validSteps(List<List<Integer>> formula) {
    NaiveChecker naive = new NaiveChecker(formula);
    List<List<Integer>> known = new ArrayList<>(formula);
    List<Step> proof = new ArrayList<>();
    for (int tries = 0; tries < 150 && !naive.isRup(List.of()); tries++) {
      List<Integer> lemma = randomClause(1 + random.nextInt(3), VARIABLES + EXTRA_VARIABLES);
      if (random.nextInt(10) == 0) {
        List<Integer> victim = new ArrayList<>(known.get(random.nextInt(known.size())));
        Collections.shuffle(victim, random);
        naive.delete(victim);
        proof.add(new Step(true, victim));
      } else if (naive.isRedundant(lemma)) {
        ratLemmas += naive.isRup(lemma) ? 0 : 1;
        naive.add(lemma);
        known.add(lemma);
        proof.add(new Step(false, lemma));
      }
    }
    return proof;
  }

  private void mutate(List<List<Integer>> formula, List<Step> proof) {
    int at = random.nextInt(proof.size() + 1);
    switch (random.nextInt(4)) {
      case 0 -> formula.subList(0, 4).clear();
      case 1 -> proof.subList(at / 2, at).clear();
      case 2 -> proof.add(at, new Step(true, formula.get(random.nextInt(formula.size()))));
      default -> proof.add(at, new Step(false, randomClause(1, VARIABLES)));
    }
  }

  private List<Integer> randomClause(int size, int variables) {
    return random
        .ints(size, 1, variables + 1)
        .map(v -> random.nextBoolean() ? v : -v)
        .boxed()
        .toList();
  }

  private static boolean isSatisfiable(List<List<Integer>> formula) {
    return IntStream.range(0, 1 << VARIABLES)
        .anyMatch(bits -> formula.stream().allMatch(clause -> holds(clause, bits)));
  }

  private static boolean holds(List<Integer> clause, int bits) {
    return clause.stream().anyMatch(l -> ((bits >> (Math.abs(l) - 1)) & 1) == (l > 0 ? 1 : 0));
  }

  /** Spreads the variables over all lengths of the binary encoding. */
  private static int spread(int literal) {
    return Integer.signum(literal) * (Integer.MAX_VALUE >> (3 * Math.abs(literal) - 3));
  }

  private static Verdict checkBothEncodings(List<List<Integer>> formula, List<Step> proof)
      throws IOException {
    Cnf.Builder cnf = Cnf.builder();
    formula.forEach(c -> cnf.add(c.stream().mapToInt(RandomProofsTest::spread).toArray()));
    StringBuilder text = new StringBuilder();
    ByteArrayOutputStream binary = new ByteArrayOutputStream();
    for (Step step : proof) {
      text.append(step.deletes() ? "d " : "");
      binary.write(step.deletes() ? 'd' : 'a');
      for (int literal : step.clause()) {
        text.append(spread(literal)).append(' ');
        long code = 2L * Math.abs(spread(literal)) + (literal < 0 ? 1 : 0);
        for (; code > 127; code /= 128) {
          binary.write((int) (code % 128 + 128));
        }
        binary.write((int) code);
      }
      text.append("0\n");
      binary.write(0);
    }
    Verdict verdict = check(cnf.build(), text.toString().getBytes(US_ASCII));
    assertThat(check(cnf.build(), binary.toByteArray()).isAccepted())
        .isEqualTo(verdict.isAccepted());
    checkTrimmed(cnf.build(), binary.toByteArray(), verdict);
    return verdict;
  }

  /** The LRAT must pass by the format's definition too, and each core must be unsatisfiable. */
  private static void checkTrimmed(Cnf formula, byte[] drat, Verdict verdict) throws IOException {
    for (LratFormat format : LratFormat.values()) {
      ByteArrayOutputStream lrat = new ByteArrayOutputStream();
      ProofChecker.toLrat(formula, new ByteArrayInputStream(drat), "drat", lrat, format);
      assertThat(lrat.size() > 0).isEqualTo(verdict.isAccepted());
      if (verdict.isAccepted()) {
        byte[] proof = format == LratFormat.TEXT ? drat : lrat.toByteArray();
        Cnf core =
            ProofChecker.checkWithCore(formula, new ByteArrayInputStream(proof), "proof")
                .core()
                .orElseThrow();
        assertThat(Solver.create().add(core).solve().isUnsatisfiable()).isTrue();
      }
      if (verdict.isAccepted() && format == LratFormat.TEXT) {
        assertThat(NaiveLrat.refutes(formula, lrat.toString(US_ASCII))).isTrue();
        assertThat(check(formula, lrat.toByteArray()).explanation()).contains("LRAT proof refutes");
      }
    }
  }

  private static Verdict check(Cnf formula, byte[] proof) throws IOException {
    return ProofChecker.check(formula, new ByteArrayInputStream(proof), "proof");
  }
}
