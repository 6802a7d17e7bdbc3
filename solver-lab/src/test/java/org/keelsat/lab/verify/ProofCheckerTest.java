package org.keelsat.lab.verify;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Clause;
import org.keelsat.Cnf;
import org.keelsat.lab.output.ProofSteps;
import org.keelsat.local.Wcnf;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Opb;
import org.keelsat.logic.Sum;

class ProofCheckerTest {
  private static final Cnf ALL_FOUR =
      Cnf.builder().add(1, 2, 1).add(1, -2).add(-1, 2).add(-1, -2).add(16, 3).add(3, -3).build();

  private static Verdict check(Cnf formula, String proof) throws IOException {
    return ProofChecker.check(formula, new ByteArrayInputStream(proof.getBytes(ISO_8859_1)), "p");
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(
      strings = {
        "1 0\n0\n",
        "1 0",
        "c made by hand\r\no proof DRUP\r\n\t+1\r\n 0 0\r\ns UNSATISFIABLE\r\n",
        "%RUPD32 16 6      \n1 0\n0\n",
        "d 3 16 0\nd 7 8 0\nd 0\n1 1 0\n",
        "-3 -16 0\n1 0\n",
        "a\2\0a\0",
        "d \6\0a\2\0"
      })
  void acceptsEachWayToWriteAProof(String proof) throws IOException {
    assertThat(check(ALL_FOUR, proof).explanation()).startsWith("the proof refutes");
  }

  @Test
  void acceptsUtf16() throws IOException {
    assertThat(check(ALL_FOUR, new String("1 0\n".getBytes(UTF_16), ISO_8859_1)).isAccepted())
        .isTrue();
  }

  @Test
  void takesTheFirstLiteralAsPivot() throws IOException {
    Cnf.Builder cube = Cnf.builder().add(1, 4, 5);
    for (int signs = 0; signs < 8; signs++) {
      cube.add(1 - (signs & 1) * 2, 2 - (signs & 2) * 2, (signs & 4) == 0 ? 3 : -3);
    }
    // 9 becomes another name for 1, and the refutation uses only the new name.
    String rest = "-9 1 0\n9 2 0\n9 0\n2 0\n";
    assertThat(check(cube.build(), "9 -1 0\n" + rest).isAccepted()).isTrue();
    assertThat(check(cube.build(), "-1 9 0\n" + rest).explanation())
        .isEqualTo("step 1, at line 1: the lemma (-1 9) is neither RUP nor RAT");
  }

  @Test
  void aDeletedClauseNoLongerHelps() throws IOException {
    assertThat(check(ALL_FOUR, "d 2 1 0\nc then\n-2 0\n0\n").explanation())
        .isEqualTo("step 3, at line 4: the empty clause does not follow by unit propagation");
  }

  @Test
  void aDeletionTakesOneOfTwoCopies() throws IOException {
    assertThat(check(ALL_FOUR, "2 1 0\nd 2 1 0\n-2 0\n0\n").isAccepted()).isTrue();
  }

  @Test
  void deletingAUnitOrAReasonOpensNoWayForItsNegation() throws IOException {
    Cnf satisfiable = Cnf.builder().add(1).add(-1, 2).build();
    assertThat(check(satisfiable, "d 1 0\n-1 0\n0\n").explanation()).startsWith("step 2,");
    assertThat(check(satisfiable, "d -1 2 0\n-2 0\n0\n").explanation()).startsWith("step 2,");
  }

  @Test
  void anEmptyProofNeedsAFormulaThatPropagationRefutes() throws IOException {
    assertThat(check(ALL_FOUR, "").isAccepted()).isFalse();
    assertThat(check(Cnf.builder().build(), "0").isAccepted()).isFalse();
    assertThat(check(Cnf.builder().add(1).add(-1).build(), "").isAccepted()).isTrue();
    assertThat(check(Cnf.builder().add(Clause.empty()).build(), "").isAccepted()).isTrue();
  }

  @Test
  void namesThePlaceOfWhatIsNoProof() {
    assertRefused("3 16 0\n1 x 0", "p: line 2, column 3: expected a literal, found \"x\"");
    assertRefused("4294967297 0", "too large");
    assertRefused("1", "cut off");
    assertRefused("a\6 \0a\2", "p: byte offset 4: the last step has no closing 0");
    assertRefused("a\6 \0x", "not the byte 0x78");
    assertRefused("a\1\0", "outside 1 to 2147483647");
    assertRefused("a\u0082\u0080\u0080\u0080\u0010\0", "outside 1 to 2147483647");
  }

  @Test
  void namesFratAndTheLratOfAnotherFormula() throws IOException {
    assertRefused("o 1 1 2 0\na 7 1 0 l 1 2 0\n", "line 1, column 3: an o line with numbers");
    assertRefused("5 16 0 1 2 0\n5 d 1 2 0\n", "line 2, column 3: a d after a number");
    assertThat(check(ALL_FOUR, "5 1 0 1 2 0\n6 0 5 3 4 0\n").toString())
        .startsWith("rejected")
        .endsWith("suggests LRAT for a formula with fewer clauses");
  }

  private static void assertRefused(String proof, String cause) {
    assertThatIOException().isThrownBy(() -> check(ALL_FOUR, proof)).withMessageContaining(cause);
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    Throwable stop = catchThrowable(() -> check(ALL_FOUR, "1 0"));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stop).isInstanceOf(InterruptedIOException.class);
  }

  @Test
  void sharesNoCodeWithTheEngine() {
    classes()
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "org.keelsat.lab.verify",
                    "org.keelsat.lab.output",
                    "org.keelsat",
                    "org.keelsat.internal.io",
                    "java..",
                    "it.unimi.dsi.fastutil..",
                    "org.jspecify..")
                .or(belongToAnyOf(Wcnf.class, Opb.class, Formula.class, Sum.class, Logic.class)))
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackagesOf(ProofChecker.class, ProofSteps.class));
  }
}
