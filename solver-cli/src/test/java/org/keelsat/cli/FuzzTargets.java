package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.keelsat.lab.generate.ProgramException;

/** What Jazzer calls, in a JVM of its own. Anything thrown is a finding. */
public final class FuzzTargets {
  /** The marks of a message that the JDK or a library wrote for programmers. */
  private static final Pattern FOREIGN =
      Pattern.compile("For input string|out of bounds|: null$|\\bjava\\.\\w+\\.");

  /** A message may quote the input, in which the fuzzer can put those marks. */
  private static final Pattern QUOTABLE = Pattern.compile("(?i)input string|bounds|null|java");

  private FuzzTargets() {}

  /** The first byte chooses the reader, and the rest is its input. */
  public static final class Readers {
    public static void fuzzerTestOneInput(byte[] bytes) {
      if (bytes.length == 0) {
        return;
      }
      FuzzedReader[] readers = FuzzedReader.values();
      FuzzedReader reader = readers[Math.floorMod(bytes[0], readers.length)];
      byte[] input = Arrays.copyOfRange(bytes, 1, bytes.length);
      try {
        reader.read(input, Path.of(""));
      } catch (IOException | IllegalArgumentException refusal) {
        if (!isClear(refusal, reader, input)) {
          throw new AssertionError(reader + " refuses without a clear message", refusal);
        }
      }
    }
  }

  /** Hangs or throws, behind words that a fuzzer finds only if it sees the code. */
  public static final class Faulty {
    private static String fault = "";

    public static void fuzzerInitialize(String[] arguments) {
      fault = arguments[0];
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
      if (!new String(bytes, UTF_8).startsWith("open sesame")) {
        return;
      }
      while (fault.equals("hang")) {
        LockSupport.park();
      }
      throw new IndexOutOfBoundsException(bytes.length);
    }
  }

  /** A refusal is clear if our own code has worded it, and if it names the file. */
  static boolean isClear(Exception refusal, FuzzedReader reader, byte[] input) {
    String message = String.valueOf(refusal.getMessage());
    boolean isOurs = refusal.getStackTrace()[0].getClassName().startsWith("org.keelsat.");
    boolean isDocumented =
        reader.readsAFile()
            ? (refusal instanceof IOException || refusal instanceof ProgramException)
                && message.startsWith(FuzzedReader.NAME + ": ")
            : refusal.getClass() == IllegalArgumentException.class;
    boolean mayQuote = QUOTABLE.matcher(new String(input, UTF_8).replace("\0", "")).find();
    return isOurs && isDocumented && (mayQuote || !FOREIGN.matcher(message).find());
  }
}
