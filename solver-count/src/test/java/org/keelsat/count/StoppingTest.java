package org.keelsat.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Limits;

class StoppingTest {
  private static final Cnf HARD = Formulas.threeSat(new Random(1), 300, 700);

  @Test
  void everyKindOfLimitGivesNoAnswer() {
    assertThat(ModelSpace.of(HARD, Limits.ticks(3_000_000))).isEmpty();
    assertThat(ModelSpace.of(Formulas.threeSat(new Random(1), 150, 580), Limits.conflicts(500)))
        .isEmpty();
    assertThat(ModelSpace.of(HARD, Limits.time(Duration.ofMillis(100)))).isEmpty();
    assertThat(Pairwise.sample(Projection.of(HARD), new Random(1), Limits.ticks(1_000))).isEmpty();
  }

  @Test
  void aLimitInAnyPhaseGivesTheRightCountOrNone() {
    Projection projection =
        Projection.of(Formulas.threeSat(new Random(2), 40, 130))
            .onto(IntStream.rangeClosed(1, 20).toArray());
    Set<Optional<BigInteger>> answers = new HashSet<>();
    for (long ticks = 0; ticks < 20_000_000; ticks += 1 + ticks / 3) {
      answers.add(ModelSpace.of(projection, Limits.ticks(ticks)).map(ModelSpace::count));
    }

    assertThat(answers)
        .containsExactlyInAnyOrder(
            Optional.empty(), Optional.of(ModelSpace.of(projection).count()));
  }

  @Test
  void anInterruptStopsItAndStaysSet() {
    Thread.currentThread().interrupt();
    try {
      assertThat(ModelSpace.of(HARD, Limits.none())).isEmpty();
      assertThatThrownBy(() -> ModelSpace.of(HARD)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  @Tag("slow")
  void aSmallHeapGivesNoAnswerAndIsNotExhausted() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                InSmallHeap.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(process.getInputStream()).hasContent("Optional.empty");
    assertThat(process.waitFor()).isZero();
  }

  static final class InSmallHeap {
    private InSmallHeap() {}

    public static void main(String[] args) {
      System.out.print(ModelSpace.of(HARD, Limits.none()));
    }
  }
}
