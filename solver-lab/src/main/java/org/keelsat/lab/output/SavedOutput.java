package org.keelsat.lab.output;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The answer and the values that a SAT or MaxSAT solver printed. The values are literals, or the
 * MaxSAT Evaluation's bits, which spaces and new {@code v} lines may part anywhere. A word such as
 * 10 can be either, so the values are read both ways until the output has shown which it has.
 */
public final class SavedOutput {
  private static final String OPTIMUM = "OPTIMUM";

  private static final int LONGEST_COST_LINE = 10_200;
  private static final Pattern COST =
      Pattern.compile("(?is)\\s*(\\+?[0-9]{1,10100})(\\s+c.*|[\\s\\x1A]*)");

  private final Words words;
  private final IntSet trueLiterals = new IntOpenHashSet();
  private String answer = "";
  private boolean isMaxSat;

  /** What follows the last o, which is left unread unless the cost is asked for. */
  private @Nullable String costText;

  private long costLine;

  private boolean hasClosingZero;
  private @Nullable String contradiction;

  /** Why the values are no literals, if they are none. */
  private @Nullable IOException literalFault;

  /** The values as bits; null once a word is something else. */
  private @Nullable StringBuilder bits = new StringBuilder();

  private SavedOutput(Words words) {
    this.words = words;
  }

  /** Reads the stream, which may be gzip, and leaves it open. */
  public static SavedOutput read(InputStream in, String source) throws IOException {
    SavedOutput output = new SavedOutput(new Words(in, source));
    while (output.contradiction == null && output.words.next()) {
      if (!output.words.startsLine() || !output.readLineMark()) {
        output.readValue();
      }
    }
    output.chooseReading();
    return output;
  }

  /** Returns why the output is no model of any formula, if it is none. */
  public Optional<String> flaw() {
    if (contradiction != null) {
      return Optional.of(contradiction);
    } else if (!answer.isEmpty() && !answer.startsWith("SAT") && !answer.equals(OPTIMUM)) {
      return Optional.of("the output has no model: its answer is " + answer);
    } else if (trueLiterals.isEmpty() && !hasClosingZero) {
      return Optional.of("the output has no model: there are no v lines");
    }
    return Optional.empty();
  }

  /**
   * Tells whether the output has this literal. Of a variable that it leaves out, it has neither.
   */
  public boolean has(int literal) {
    return trueLiterals.contains(literal);
  }

  /** Returns the cost that the last o line gives, if there is such a line. */
  public Optional<BigInteger> claimedCost() throws IOException {
    if (costText == null) {
      return Optional.empty();
    }
    Matcher cost = COST.matcher(costText);
    if (!cost.matches()) {
      throw words.faultInLine(costLine, "an o line must give the cost as a whole number");
    }
    return Optional.of(new BigInteger(cost.group(1)));
  }

  private void readValue() throws IOException {
    if (literalFault == null) {
      try {
        readLiteral();
      } catch (IOException fault) {
        literalFault = fault;
      }
    }
    if (bits != null && words.isBits()) {
      words.readBits(bits);
      return;
    }
    bits = null;
    if (literalFault != null) {
      throw literalFault;
    }
  }

  /** Waits for the end, as the line that shows a MaxSAT solver may follow the values. */
  private void chooseReading() throws IOException {
    if (isMaxSat && bits != null) {
      trueLiterals.clear();
      for (int index = 0; index < bits.length(); index++) {
        trueLiterals.add(bits.charAt(index) == '1' ? index + 1 : -index - 1);
      }
    } else if (literalFault != null) {
      throw literalFault;
    }
  }

  private void readLiteral() throws IOException {
    int literal = words.literal();
    if (hasClosingZero) {
      throw words.fault("values follow the 0 that ends the model");
    } else if (literal == 0) {
      hasClosingZero = true;
    } else if (trueLiterals.contains(-literal)) {
      contradiction =
          "line " + words.line() + " gives variable " + Math.abs(literal) + " its other value";
    } else {
      trueLiterals.add(literal);
    }
  }

  /** Tells whether the line's first word was something other than a value. */
  private boolean readLineMark() throws IOException {
    if (words.is('o')) {
      isMaxSat = true;
      costLine = words.line();
      costText = words.restOfLine(LONGEST_COST_LINE);
    } else if (words.is('f') && answer.startsWith("UNSAT")) {
      words.skipLine(); // Failed assumptions.
    } else if (words.is('s')) {
      if (!words.next() || !isAnswer(words.upperCase())) {
        throw words.fault(
            "an s line must say SATISFIABLE, UNSATISFIABLE, UNKNOWN or OPTIMUM FOUND");
      }
      readAnswer();
    } else if (isAnswer(words.upperCase())) {
      readAnswer();
    } else if (words.startsAsNumber()) {
      return false;
    } else if (!words.is('v')) {
      throw words.fault(
          ("expected a literal or a c, o, s or v line, found " + words.quoted())
              + "; of MiniSat, give the result file");
    }
    return true;
  }

  private void readAnswer() throws IOException {
    if (!answer.isEmpty()) {
      throw words.fault("this is a second answer; give the output for one formula");
    }
    answer = words.upperCase();
    if (answer.equals(OPTIMUM)) {
      isMaxSat = true;
      words.skipLine();
    }
  }

  static boolean isAnswer(String word) {
    return switch (word) {
      case "SATISFIABLE", "SAT", "UNSATISFIABLE", "UNSAT", OPTIMUM -> true;
      case "UNKNOWN", "INDET", "INDETERMINATE" -> true;
      default -> false;
    };
  }
}
