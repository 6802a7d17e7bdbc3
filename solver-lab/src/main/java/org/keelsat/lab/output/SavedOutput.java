package org.keelsat.lab.output;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer and the values that a SAT or MaxSAT solver printed. */
public final class SavedOutput {
  private static final String OPTIMUM = "OPTIMUM";

  private final Words words;
  private final IntSet trueLiterals = new IntOpenHashSet();
  private String answer = "";
  private boolean isMaxSat;

  /** What ended the model, once something has. */
  private @Nullable String end;

  private @Nullable String contradiction;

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
    return output;
  }

  /** Returns why the output is no model of any formula, if it is none. */
  public Optional<String> flaw() {
    if (contradiction != null) {
      return Optional.of(contradiction);
    } else if (!answer.isEmpty() && !answer.startsWith("SAT") && !answer.equals(OPTIMUM)) {
      return Optional.of("the output has no model: its answer is " + answer);
    } else if (trueLiterals.isEmpty() && end == null) {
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

  private void readValue() throws IOException {
    // "1" says the same as a literal and as a string of bits, and other literals may follow it.
    if (isMaxSat && trueLiterals.isEmpty() && end == null && words.isBits() && !words.is('1')) {
      words.readBits(trueLiterals::add);
      end = "the string of bits that is the model";
      return;
    }
    int literal = words.literal();
    if (end != null) {
      throw words.fault("values follow " + end);
    } else if (literal == 0) {
      end = "the 0 that ends the model";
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
      words.skipLine(); // A cost.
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

  private static boolean isAnswer(String word) {
    return switch (word) {
      case "SATISFIABLE", "SAT", "UNSATISFIABLE", "UNSAT", OPTIMUM -> true;
      case "UNKNOWN", "INDET", "INDETERMINATE" -> true;
      default -> false;
    };
  }
}
