package org.keelsat.lab.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelsat.Dimacs;

class GeneratorTest {
  @TempDir Path folder;

  static List<Generator> generators() {
    return List.of(
        Generator.random(40, 3000, 1, 40, 0.3, -1),
        Generator.random(2_147_483_000, 10, 3, 3, 1e-300, Long.MIN_VALUE),
        Generator.random(5, 0, 3, 3, 0.5, 0),
        Generator.planted(4, 100, 4, 0.01, 1),
        Generator.modularity(14, 500, 3, 4, 0.4, 1),
        Generator.colouring(31, 90, 4, 1),
        Generator.pigeonhole(7, 5),
        Generator.semiprime(9, 1));
  }

  @ParameterizedTest
  @MethodSource("generators")
  void theFileIsStrictDimacsOfTheSameFormula(Generator generator) throws IOException {
    Path file = folder.resolve(generator.fileName());
    generator.write(file);

    assertThat(Dimacs.read(file, Dimacs.WarningHandler.strict())).isEqualTo(generator.toCnf());
    generator.forEachClause(
        clause -> assertThat(Arrays.stream(clause).map(Math::abs)).doesNotHaveDuplicates());
  }

  @Test
  void theSeedMatters() {
    List<LongFunction<Generator>> families =
        List.of(
            seed -> Generator.random(20, 20, 3, 3, 0.5, seed),
            seed -> Generator.planted(20, 20, 3, 0.5, seed),
            seed -> Generator.modularity(20, 20, 3, 4, 0.5, seed),
            seed -> Generator.colouring(20, 20, 3, seed),
            seed -> Generator.semiprime(12, seed));
    for (LongFunction<Generator> family : families) {
      assertThat(family.apply(1).toCnf())
          .isEqualTo(family.apply(1).toCnf())
          .isNotEqualTo(family.apply(2).toCnf());
    }
  }

  /** A published command must go on giving the same file, on every JVM. */
  @Test
  void theBytesOfASeedStayAsTheyAre() throws Exception {
    assertThat(sha256(Generator.random(40, 50, 1, 30, 0.3, 1))).startsWith("991b941dd3b6");
    assertThat(sha256(Generator.planted(40, 50, 3, 0.5, 1))).startsWith("7a9e2d49072e");
    assertThat(sha256(Generator.modularity(40, 50, 3, 6, 0.8, 1))).startsWith("02e8f2190c03");
    assertThat(sha256(Generator.colouring(40, 50, 3, 1))).startsWith("6d2b57ac35d9");
    assertThat(sha256(Generator.semiprime(9, 1))).startsWith("a134dc20d350");
  }

  private static String sha256(Generator generator) throws Exception {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    generator.write(text);
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(text.toByteArray()));
  }

  @Test
  void theDiceAgreeWithTheJdksSplitMix() {
    Dice dice = new Dice(42);
    SplittableRandom reference = new SplittableRandom(42);
    for (int i = 0; i < 100; i++) {
      assertThat(dice.next()).isEqualTo(reference.nextLong());
    }
  }

  @Test
  void aNameStatesTheParametersAndStaysShort() {
    assertThat(Generator.random(100, 427, 2, 3, 0.75, 9).fileName())
        .isEqualTo("random-variables100-clauses427-min-length2-max-length3-positive0.75-seed9.cnf");
    BigInteger large = BigInteger.TEN.pow(60);
    assertThat(Generator.factoring(large).fileName())
        .hasSizeLessThan(75)
        .isNotEqualTo(Generator.factoring(large.add(BigInteger.ONE)).fileName());
  }

  @Test
  void anInterruptLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.cnf"), "old");
    Generator endless = Generator.random(1000, 2_000_000_000, 3, 3, 0.5, 1);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> endless.write(file)).isInstanceOf(InterruptedIOException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder.toFile().list()).containsExactly("kept.cnf");
    assertThat(file).hasContent("old");
  }
}
