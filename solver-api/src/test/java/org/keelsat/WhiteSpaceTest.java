package org.keelsat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random lines, some of them spoiled, mean the same with tabs as with spaces. */
@Tag("slow")
class WhiteSpaceTest {
  private static final List<String> ODDITIES =
      List.of(
          "0",
          "00",
          "-0",
          "-",
          "--1",
          "+2",
          "1-2",
          "007",
          "1x",
          "c",
          "%",
          "a",
          "\n",
          "\r",
          " ",
          "100",
          "999999999",
          "-2147483647",
          "2147483648",
          "4294967297",
          "4294967296",
          "\u00ff");

  @ParameterizedTest
  @ValueSource(strings = {"", "p cnf 99 40\n", "p inccnf\n"})
  void clausesWarningsAndFaultsDoNotDependOnIt(String header) throws IOException {
    Random random = new Random(header.length());
    for (int round = 0; round < 1500; round++) {
      int lines = round % 300 == 0 ? 20_000 : 40;
      String text = header + body(random, lines, header.contains("inc"));
      text = text.substring(0, text.length() - random.nextInt(4));
      assertThat(events(text)).as(text).isEqualTo(events(text.replace(' ', '\t')));
    }
  }

  private static String body(Random random, int lines, boolean queries) {
    String ending = List.of("0\n", "0\r\n", "0 \n").get(random.nextInt(3));
    StringBuilder text = new StringBuilder();
    for (int line = 1; line <= lines; line++) {
      text.append(queries && line % (lines / 2) == 0 ? "a " : "");
      for (int left = 1 + random.nextInt(4); left > 0; left--) {
        text.append(random.nextBoolean() ? "-" : "").append(1 + random.nextInt(99)).append(' ');
      }
      text.append(ending);
    }
    for (int left = random.nextInt(3); left > 0; left--) {
      String oddity = ODDITIES.get(random.nextInt(ODDITIES.size()));
      text.insert(random.nextInt(text.length()), random.nextBoolean() ? oddity : oddity + " ");
    }
    return text.toString();
  }

  private static List<Object> events(String text) throws IOException {
    List<Object> events = new ArrayList<>();
    try {
      IcnfReader reader =
          IcnfReader.of(
              new ByteArrayInputStream(text.getBytes(ISO_8859_1)),
              "f",
              warning -> events.add(warning.toString()));
      while (reader.next()) {
        events.add(reader.clauses());
        events.add(reader.clauses().variableCount());
        events.add(Arrays.toString(reader.assumptions()));
      }
    } catch (DimacsException fault) {
      events.add(fault.toString());
    }
    return events;
  }
}
