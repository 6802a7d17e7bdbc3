package org.keelsat.core.proof;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keelsat.ProofFormat;

class DratWriterTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** The example of drat-trim's README, and the largest literal. */
  @Test
  void binaryStepsAreThoseOfTheFormat() {
    DratWriter writer = new DratWriter(out, ProofFormat.BINARY, literal -> literal);
    writer.step(true, new int[] {-63, -8193}, 0, 2);
    writer.step(false, new int[] {129, -8191}, 0, 2);
    writer.step(false, new int[] {-Integer.MAX_VALUE}, 0, 1);
    writer.flush();
    assertThat(HexFormat.of().formatHex(out.toByteArray()))
        .isEqualTo("647f83800100" + "618202ff7f00" + "61ffffffff0f00");
  }

  @Test
  void nothingIsLostWhereTheBufferEnds() {
    DratWriter writer = new DratWriter(out, ProofFormat.TEXT, literal -> literal);
    StringBuilder expected = new StringBuilder();
    Random random = new Random(1);
    for (int step = 0; step < 100_000; step++) {
      boolean deletion = random.nextBoolean();
      int size = step % 10_000 == 0 ? 20_000 : step > 50_000 ? 0 : random.nextInt(3);
      int[] clause = random.ints(size).map(bits -> bits >> random.nextInt(31) | 1).toArray();
      writer.step(deletion, clause, 0, size);
      expected.append(deletion ? "d " : "");
      Arrays.stream(clause).forEach(literal -> expected.append(literal).append(' '));
      expected.append("0\n");
    }
    writer.flush();
    assertThat(Arrays.mismatch(out.toByteArray(), expected.toString().getBytes(US_ASCII)))
        .isEqualTo(-1);
  }
}
