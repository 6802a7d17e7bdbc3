package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import org.keelsat.cli.io.Console;

/** One finished run of the command. */
record Run(int exitCode, String out, String err) {
  static Run of(Object... args) {
    return withInput("", args);
  }

  static Run withInput(String input, Object... args) {
    return withStream(new ByteArrayInputStream(input.getBytes(UTF_8)), args);
  }

  static Run withStream(InputStream in, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(in, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    int code = Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new), console);
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  List<String> answerLines() {
    return out.lines().filter(line -> !line.startsWith("c ")).toList();
  }

  void assertFailedWith(String... causes) {
    assertThat(exitCode).isEqualTo(1);
    assertThat(err).hasLineCount(1).startsWith("keelsat: error: ").contains(causes);
  }
}
