package org.keelsat.lab.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Clause;
import org.keelsat.Cnf;
import org.keelsat.ProofFormat;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.lab.generate.Generator;

class LratTest {
  private static final Cnf ALL_FOUR =
      Cnf.builder().add(1, 2).add(-1, 2).add(1, -2).add(-1, -2).build();

  /** The formula of the paper that defines the format. */
  private static final Cnf EIGHT =
      Cnf.builder()
          .add(1, 2, -3)
          .add(-1, -2, 3)
          .add(2, 3, -4)
          .add(-2, -3, 4)
          .add(-1, -3, -4)
          .add(1, 3, 4)
          .add(-1, 2, 4)
          .add(1, -2, -4)
          .build();

  /** A slash ends a line. Its first lemma is RAT, with three candidates. */
  private static final String WITH_RAT =
      "9 1 0 -2 6 8 -5 1 8 -7 6 1 0/9 d 8 6 1 0/10 2 0 9 7 5 3 0/10 d 7 3 0/11 0 9 10 2 4 5 0/";

  private static InputStream stream(String proof) {
    return new ByteArrayInputStream(proof.replace('/', '\n').getBytes(ISO_8859_1));
  }

  private static Verdict check(Cnf formula, String proof) throws IOException {
    return ProofChecker.check(formula, stream(proof), "p");
  }

  /** The first two are as CaDiCaL 3.0.1 writes them. */
  @ParameterizedTest(name = "{index}")
  @ValueSource(
      strings = {
        "5 1 0 1 3 0/6 2 0 5 2 0/7 0 5 6 4 0/",
        "a\12\2\0\2\6\0a\14\4\0\12\4\0a\16\0\12\14\10\0",
        "c a remark\r/4 d 0\r/\t5  1 1 0 1 3 0 \r/5 d 1 3 99 0\r/9000000000 0 5 2 4 0",
        "d\40\0a\12\2\0\2\6\0d\2\6\0a\14\0\12\4\10\0"
      })
  void acceptsEachWayToWriteAProof(String proof) throws IOException {
    assertThat(check(ALL_FOUR, proof).explanation()).startsWith("the LRAT proof refutes");
  }

  /** CaDiCaL 3.0.1 wrote these with {@code --lrat}, the first also with {@code --no-binary}. */
  @ParameterizedTest
  @ValueSource(strings = {"five-pigeons.lrat", "five-pigeons.blrat"})
  void acceptsAProofOfCadicalForItsOwnFormulaAlone(String name) throws IOException {
    try (InputStream proof = LratTest.class.getResourceAsStream(name);
        InputStream again = LratTest.class.getResourceAsStream(name)) {
      assertThat(ProofChecker.check(Generator.pigeonhole(5, 4).toCnf(), proof, name).explanation())
          .startsWith("the LRAT proof refutes");
      Cnf satisfiable = Generator.pigeonhole(4, 4).toCnf();
      assertThat(ProofChecker.check(satisfiable, again, name).isAccepted()).isFalse();
    }
  }

  @Test
  void acceptsRatStepsAlsoInUtf16() throws IOException {
    assertThat(NaiveLrat.refutes(EIGHT, WITH_RAT.replace('/', '\n'))).isTrue();
    assertThat(check(EIGHT, WITH_RAT).isAccepted()).isTrue();
    byte[] wide = WITH_RAT.replace('/', '\n').getBytes(UTF_16);
    assertThat(check(EIGHT, new String(wide, ISO_8859_1)).isAccepted()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-5 1 8 | '' | lemma 9 (1), at line 1, has no hints that refute its resolvent with clause 5",
        "-2 6 8 | -2 3 8 | has the hint 3, which is neither unit nor false",
        "d 8 6 1 | d 8 6 5 | at line 3, has the hint 5, which is deleted or was never added",
        "9 7 5 3 | 9 7 5 | lemma 10 (2), at line 3, does not follow from its hints",
        "10 2 0 | 7 2 0 | has a number that is taken",
        "2 4 5 0 | 2 4 0 | lemma 11 (), at line 5, does not follow",
        "11 0 9 10 2 4 5 0 | '' | ends after 2 lemmas without the empty clause"
      })
  void namesTheLemmaAtFault(String right, String wrong, String reason) throws IOException {
    String spoiled = WITH_RAT.replace(right, wrong);
    assertThat(check(EIGHT, spoiled).toString()).startsWith("rejected").contains(reason);
  }

  @Test
  void namesThePlaceOfWhatIsNoProof() {
    assertThatIOException()
        .isThrownBy(() -> check(ALL_FOUR, "5 1 0 1 3 0/6 0 5 x 0"))
        .withMessage("p: line 2, column 7: expected a clause's number, found \"x\"");
    assertThatIOException()
        .isThrownBy(() -> check(ALL_FOUR, "5 1 0 1 3 0/6 0 5"))
        .withMessageContaining("cut off");
    assertThatIOException()
        .isThrownBy(() -> check(ALL_FOUR, "a\12\2\0\2\6"))
        .withMessageContaining("cut off");
  }

  /** Whatever is done to a proof, it must not pass once a clause is gone that it needs. */
  @Test
  void noSpoiledProofRefutesASatisfiableFormula() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Cnf.Builder satisfiable = Cnf.builder();
      int gone = random.nextInt(8);
      IntStream.range(0, 8).forEach(i -> satisfiable.add(EIGHT.clause(i == gone ? i ^ 1 : i)));
      String[] words = WITH_RAT.split(" ", 0);
      for (int changes = random.nextInt(3); changes > 0; changes--) {
        int at = 1 + random.nextInt(words.length - 1);
        boolean free = words[at].matches("-?[1-9]") && !words[at - 1].equals("d");
        words[at] = free ? random.nextInt(2) == 0 ? "" : "" + (1 + random.nextInt(9)) : words[at];
      }
      assertThat(check(satisfiable.build(), String.join(" ", words)).isAccepted()).isFalse();
    }
  }

  @Test
  void theCoreLeavesOutWhatOnlyANeedlessLemmaUses() throws IOException {
    Cnf formula = Cnf.builder().add(1).add(-1, 2).add(3, 4).add(-1).build();
    assertThat(ProofChecker.checkWithCore(formula, stream("5 2 0 1 2 0/6 0 1 4 0/"), "p").core())
        .contains(Cnf.builder().declareVariables(4).add(1).add(-1).build());
    assertThat(ProofChecker.checkWithCore(formula, stream("5 0 1 2 0/"), "p").core()).isEmpty();
  }

  @Test
  void aFormulaThatNeedsNoDratStillGetsAnEmptyLemma() throws IOException {
    assertThat(trimmed(Cnf.builder().add(1, 2).add(Clause.empty()).add(3).build(), ""))
        .isEqualTo("4 0 2 0\n");
    Cnf chain = Cnf.builder().add(1).add(-1, 2).add(7, 8).add(-2, -1).add(9).build();
    assertThat(NaiveLrat.refutes(chain, trimmed(chain, ""))).isTrue();
  }

  @Test
  void theSolversProofsWithAddedVariablesBecomeLrat() throws IOException {
    Cnf formula = Generator.pigeonhole(8, 7).toCnf();
    ByteArrayOutputStream drat = new ByteArrayOutputStream();
    try (Solver solver = Solver.create(SolverConfig.builder().tune("first-round", 10).build())) {
      solver.writeProof(drat, ProofFormat.TEXT).add(formula).solve();
    }
    String lrat = trimmed(formula, drat.toString(ISO_8859_1));
    assertThat(lrat).containsPattern(" 0 -[0-9]");
    assertThat(NaiveLrat.refutes(formula, lrat)).isTrue();
    assertThat(check(formula, lrat).isAccepted()).isTrue();
  }

  /** The deletion of clause 16 starts as text does, and the hint 50 as a deletion does. */
  @ParameterizedTest
  @CsvSource({"15, 40000", "49, 0"})
  void recognisesBinaryLratThatStartsLikeSomethingElse(int needed, int unused) throws IOException {
    Cnf.Builder builder = Cnf.builder();
    for (int link = needed; link > 1; link--) {
      builder.add(-(link - 1), link);
    }
    builder.add(-needed, -1);
    IntStream.range(0, unused).forEach(i -> builder.add(100, 101 + i));
    Cnf formula = builder.add(1).build();
    ByteArrayOutputStream lrat = new ByteArrayOutputStream();
    ProofChecker.toLrat(formula, stream(""), "p", lrat, LratFormat.BINARY);
    InputStream written = new ByteArrayInputStream(lrat.toByteArray());
    assertThat(ProofChecker.check(formula, written, "p").explanation())
        .contains("LRAT proof refutes");
  }

  private static String trimmed(Cnf formula, String drat) throws IOException {
    ByteArrayOutputStream lrat = new ByteArrayOutputStream();
    ProofChecker.toLrat(formula, stream(drat), "p", lrat, LratFormat.TEXT);
    return lrat.toString(ISO_8859_1);
  }
}
