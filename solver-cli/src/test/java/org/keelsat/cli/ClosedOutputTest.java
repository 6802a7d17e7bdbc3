package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.cli.io.Console;
import org.keelsat.lab.generate.Generator;

/** None of these would end by itself, and each has found its first lines a reader. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClosedOutputTest {
  @TempDir Path directory;

  /** Takes what comes until the first progress line, as a slow {@code head} would. */
  private static final class Head extends OutputStream {
    @Override
    public void write(int oneByte) {}

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (new String(bytes, offset, length, UTF_8).startsWith("c after ")) {
        throw new IOException("Broken pipe");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve HARD HARD",
        "backbone HARD",
        "models FREE --count",
        "cube HARD --jobs=1",
        "maxsat WISHES --algorithm=walksat"
      })
  void theWorkEndsWithAnError(String line) throws IOException {
    Generator.pigeonhole(20, 19).write(directory.resolve("HARD"));
    Files.writeString(directory.resolve("FREE"), "p cnf 60 0\n");
    Files.writeString(directory.resolve("WISHES"), "h 1 0\nh -1 0\n");
    String[] args =
        Stream.of(line.split(" ", -1))
            .map(word -> word.matches("[A-Z]+") ? directory.resolve(word).toString() : word)
            .toArray(String[]::new);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(new Head(), true, UTF_8);

    assertThat(Main.run(args, new Console(System.in, out, new PrintStream(err, true, UTF_8))))
        .isEqualTo(1);
    assertThat(err.toString(UTF_8).strip()).endsWith("error: cannot write to standard output");
    assertThat(Thread.interrupted()).isFalse();
  }
}
