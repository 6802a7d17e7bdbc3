package org.keelsat.cli.answer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LiteralLinesTest {
  @Test
  void numbersOfEveryLengthAreSpelledAsTheJdkDoes() {
    IntStream edges =
        IntStream.rangeClosed(1, 9)
            .map(exponent -> (int) Math.pow(10, exponent))
            .flatMap(power -> IntStream.of(power - 1, power, power + 1, Integer.MAX_VALUE));
    int[] literals =
        IntStream.concat(edges, new Random(1).ints(5000, 1, Integer.MAX_VALUE))
            .flatMap(number -> IntStream.of(number, -number))
            .toArray();
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    new LiteralLines('v', literals).printTo(new PrintStream(out, true, US_ASCII));

    String text = out.toString(US_ASCII);
    assertThat(text.lines()).allMatch(line -> line.startsWith("v ") && line.length() <= 80);
    assertThat(text.replace("\nv", ""))
        .isEqualTo("v " + Arrays.toString(literals).replaceAll("[\\[\\],]", "") + " 0\n");
  }
}
