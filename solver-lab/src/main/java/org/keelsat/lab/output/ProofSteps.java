package org.keelsat.lab.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.keelsat.internal.io.Decoding;

/** Reads the steps of a DRAT proof, in either encoding. */
public abstract class ProofSteps {
  public enum Step {
    ADDITION,
    DELETION,
    END
  }

  private static final int SAMPLE_SIZE = 1 << 16;
  private static final String ONLY_DRAT = ", and only DRAT is checked";
  private static final String CUT_OFF = "the last step has no closing 0: the proof is cut off";

  /** Reads one step, and appends its DIMACS literals to the list. */
  public abstract Step next(IntArrayList literals) throws IOException;

  /** Returns where the last step began, in the {@linkplain #unit unit} of the encoding. */
  public abstract long place();

  public abstract String unit();

  /** Returns what to add to a rejection if the steps so far look like another format's. */
  public String doubt() {
    return "";
  }

  public static ProofSteps open(InputStream raw, String name) throws IOException {
    PushbackInputStream in;
    boolean binary;
    try {
      in = new PushbackInputStream(Decoding.unpacked(raw), SAMPLE_SIZE);
      byte[] sample = in.readNBytes(SAMPLE_SIZE);
      in.unread(sample);
      binary = isBinary(sample);
    } catch (IOException failure) {
      throw ByteSource.unreadable(name, failure);
    }
    return binary ? new Binary(new ByteSource(in, name)) : new Text(new Words(in, name));
  }

  /**
   * Both encodings may start with "d ", which in binary deletes a clause with the literal 16. Then
   * the zero byte that ends a binary step decides. "d" and a zero byte is text in UTF-16.
   */
  private static boolean isBinary(byte[] sample) {
    if (sample.length < 2 || sample[0] != 'd' || sample[1] == 0) {
      return sample.length > 0 && sample[0] == 'a';
    }
    for (byte b : sample) {
      if (b == 0) {
        return true;
      }
    }
    return sample[1] != ' ' && sample[1] != '\t';
  }

  private static final class Text extends ProofSteps {
    private final Words words;
    private long line;
    private boolean stepsShareALine;

    Text(Words words) {
      this.words = words;
    }

    @Override
    public Step next(IntArrayList literals) throws IOException {
      boolean more = words.next();
      while (more && words.startsLine() && skipsRemark()) {
        more = words.next();
      }
      if (!more) {
        return Step.END;
      }
      line = words.line();
      stepsShareALine |= !words.startsLine();
      Step step = words.is('d') ? Step.DELETION : Step.ADDITION;
      for (more = step == Step.ADDITION || words.next(); more; more = words.next()) {
        if (words.is('d') && step == Step.ADDITION && words.line() == line) {
          throw words.fault("a d after a number is a deletion in LRAT" + ONLY_DRAT);
        }
        int literal = words.literal();
        if (literal == 0) {
          return step;
        }
        literals.add(literal);
      }
      throw words.fault(CUT_OFF);
    }

    /** Glucose adds "o proof DRUP" and its answer to a proof, and PicoSAT a header. */
    private boolean skipsRemark() throws IOException {
      if (words.is('o')) {
        if (words.next() && words.startsAsNumber()) {
          throw words.fault("an o line with numbers is a clause in FRAT" + ONLY_DRAT);
        }
      } else if (!words.is('s') && !words.startsWith("%RUP")) {
        return false;
      }
      words.skipLine();
      return true;
    }

    @Override
    public String doubt() {
      return stepsShareALine ? "; a line with two zeros suggests LRAT" + ONLY_DRAT : "";
    }

    @Override
    public long place() {
      return line;
    }

    @Override
    public String unit() {
      return "line";
    }
  }

  /** A literal is twice its variable, plus 1 if negative, in groups of 7 bits, lowest first. */
  private static final class Binary extends ProofSteps {
    private static final int LONGEST_NUMBER_BITS = 35;

    private final ByteSource bytes;
    private long start;

    Binary(ByteSource bytes) {
      this.bytes = bytes;
    }

    @Override
    public Step next(IntArrayList literals) throws IOException {
      start = bytes.offset();
      int mark = bytes.peek();
      if (mark == ByteSource.END) {
        return Step.END;
      } else if (mark != 'a' && mark != 'd') {
        throw fault(
            String.format("a binary step starts with a or d, not the byte 0x%02X", mark)
                + ("; the proof may be LRAT" + ONLY_DRAT));
      }
      bytes.advance();
      for (long code = readNumber(); code != 0; code = readNumber()) {
        if (code == 1 || code >> 1 > Integer.MAX_VALUE) {
          throw outOfRange();
        }
        int variable = (int) (code >> 1);
        literals.add((code & 1) == 0 ? variable : -variable);
      }
      return mark == 'a' ? Step.ADDITION : Step.DELETION;
    }

    private long readNumber() throws IOException {
      long number = 0;
      for (int shift = 0; shift < LONGEST_NUMBER_BITS; shift += 7) {
        int b = bytes.peek();
        if (b == ByteSource.END) {
          throw fault(CUT_OFF);
        }
        bytes.advance();
        number |= (b & 0x7FL) << shift;
        if (b < 0x80) {
          return number;
        }
      }
      throw outOfRange();
    }

    private IOException outOfRange() {
      return fault("the step has a variable outside 1 to " + Integer.MAX_VALUE);
    }

    private IOException fault(String reason) {
      return bytes.fault(unit() + " " + start, reason);
    }

    @Override
    public long place() {
      return start;
    }

    @Override
    public String unit() {
      return "byte offset";
    }
  }
}
