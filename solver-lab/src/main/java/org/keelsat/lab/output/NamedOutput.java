package org.keelsat.lab.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.io.Decoding;

/** The answer that a pseudo-Boolean solver printed, whose values are names with signs. */
public final class NamedOutput {
  private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z}\\x1A]+");
  private static final Pattern COST = Pattern.compile("[-+]?[0-9]{1,10100}");

  private final String source;
  private final Map<String, Boolean> values = new HashMap<>();
  private long line;
  private String answer = "";
  private boolean hasValueLine;
  private @Nullable BigInteger cost;
  private @Nullable String contradiction;

  private NamedOutput(String source) {
    this.source = source;
  }

  /** Reads the stream, which may be gzip, and leaves it open. */
  public static NamedOutput read(InputStream in, String source) throws IOException {
    NamedOutput output = new NamedOutput(source);
    BufferedReader text;
    try {
      text = new BufferedReader(new InputStreamReader(Decoding.utf8(Decoding.unpacked(in)), UTF_8));
    } catch (IOException failure) {
      throw ByteSource.unreadable(source, failure);
    }
    for (String next = output.lineOf(text); next != null; next = output.lineOf(text)) {
      output.take(WORD.matcher(next).results().map(MatchResult::group).toList());
    }
    return output;
  }

  /** Returns why the output is no solution of any problem, if it is none. */
  public Optional<String> flaw() {
    if (!answer.isEmpty() && !answer.startsWith("SAT") && !answer.equals("OPTIMUM")) {
      return Optional.of("the output has no model: its answer is " + answer);
    } else if (!hasValueLine) {
      return Optional.of("the output has no model: there are no v lines");
    }
    return Optional.ofNullable(contradiction);
  }

  /** Returns a variable's value, if the output gives one. */
  public Optional<Boolean> valueOf(String name) {
    return Optional.ofNullable(values.get(name));
  }

  /** Returns the value that the last o line gives, if there is such a line. */
  public Optional<BigInteger> claimedCost() {
    return Optional.ofNullable(cost);
  }

  private @Nullable String lineOf(BufferedReader text) throws IOException {
    ByteSource.stopIfInterrupted();
    line++;
    try {
      return text.readLine();
    } catch (IOException failure) {
      throw ByteSource.unreadable(source, failure);
    }
  }

  private void take(List<String> words) throws IOException {
    String mark = words.isEmpty() ? "c" : words.get(0).toLowerCase(Locale.ROOT);
    String second = words.size() > 1 ? words.get(1) : "";
    if (mark.equals("v")) {
      hasValueLine = true;
      words.subList(1, words.size()).forEach(this::takeValue);
    } else if (mark.equals("o")) {
      require(COST.matcher(second).matches(), "an o line must give the cost as a whole number");
      cost = new BigInteger(second);
    } else if (mark.equals("s")) {
      require(answer.isEmpty(), "this is a second answer; give the output for one problem");
      answer = second.toUpperCase(Locale.ROOT);
      require(
          SavedOutput.isAnswer(answer) || answer.equals("UNSUPPORTED"),
          "an s line must say SATISFIABLE, UNSATISFIABLE, UNKNOWN or OPTIMUM FOUND");
    } else {
      require(mark.startsWith("c") || mark.equals("d"), "expected a c, o, s or v line");
    }
  }

  private void takeValue(String word) {
    boolean value = !word.startsWith("-") && !word.startsWith("~");
    String name = value ? word : word.substring(1);
    if (values.computeIfAbsent(name, key -> value) != value && contradiction == null) {
      contradiction = "line " + line + " gives " + name + " its other value";
    }
  }

  private void require(boolean condition, String reason) throws IOException {
    if (!condition) {
      throw new IOException(source + ": line " + line + ": " + reason);
    }
  }
}
