package org.keelsat.lab.output;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.keelsat.internal.io.Decoding;

/** An unpacked proof at its start, of which a look ahead has shown the format and the encoding. */
public final class ProofStream {
  static final String CUT_OFF = "the last step has no closing 0: the proof is cut off";

  private static final int SAMPLE_SIZE = 1 << 16;
  private static final int BINARY_LEMMAS_LOOKED_AT = 8;

  final InputStream in;
  final String name;
  final boolean isBinary;
  private final boolean isLrat;

  /** Takes the number of the formula's clauses, which LRAT's first lemma must be above. */
  public ProofStream(InputStream raw, String name, int clauses) throws IOException {
    this.name = name;
    try {
      in = new BufferedInputStream(Decoding.unpacked(raw));
      in.mark(Integer.MAX_VALUE);
      isBinary = isBinary(in.readNBytes(SAMPLE_SIZE));
    } catch (IOException failure) {
      throw ByteSource.unreadable(name, failure);
    }
    in.reset();
    isLrat =
        isBinary
            ? startsAsLrat(new ByteSource(in, name), clauses)
            : startsAsLrat(new Words(in, name), clauses);
    in.reset();
    in.mark(0);
  }

  public boolean isLrat() {
    return isLrat;
  }

  /**
   * Both encodings may start with "d ", which in binary deletes a clause with the literal 16. Then
   * a zero byte decides, or one beyond ASCII that no comment could hold. "d" and a zero byte is
   * text in UTF-16.
   */
  private static boolean isBinary(byte[] sample) {
    if (sample.length < 2 || sample[0] != 'd' || sample[1] == 0) {
      return sample.length > 0 && sample[0] == 'a';
    }
    boolean commented = false;
    for (byte b : sample) {
      commented |= b == 'c' || b == 'C';
      if (b == 0 || (b < 0 && !commented)) {
        return true;
      }
    }
    return sample[1] != ' ' && sample[1] != '\t';
  }

  /** A line of LRAT has a number, and then a d or two lists that end in 0. */
  private static boolean startsAsLrat(Words words, int clauses) throws IOException {
    if (!words.next() || !words.upperCase().matches("[0-9]{1,18}")) {
      return false;
    }
    boolean isNewNumber = Long.parseLong(words.upperCase()) > clauses;
    int zeros = 0;
    for (int seen = 0; zeros <= 2 && words.next() && !words.startsLine(); seen++) {
      if (words.is('d')) {
        return seen == 0;
      }
      zeros += words.is('0') ? 1 : 0;
    }
    return isNewNumber && zeros == 2;
  }

  /**
   * In DRAT another step follows each 0, and in LRAT hints follow a lemma's. The hints 50 and -48
   * are the bytes d and a, so after those the numbers must also make sense as LRAT.
   */
  private static boolean startsAsLrat(ByteSource bytes, int clauses) throws IOException {
    BinarySteps steps = new BinarySteps(bytes);
    long latest = clauses;
    for (int lemmas = 0; lemmas < BINARY_LEMMAS_LOOKED_AT; ) {
      if (!startsStep(bytes)) {
        return false;
      } else if (steps.start() == ProofSteps.Step.DELETION) {
        steps.readNumbers();
        continue;
      }
      LongArrayList head = steps.readNumbers();
      if (head.isEmpty() || head.getLong(0) <= latest) {
        return false;
      } else if (!startsStep(bytes)) {
        return bytes.peek() != ByteSource.END;
      }
      long number = head.getLong(0);
      long least = head.size() == 1 ? 0 : -number;
      if (!steps.readNumbers().longStream().allMatch(hint -> hint > least && hint < number)) {
        return false;
      } else if (head.size() == 1) {
        return true;
      }
      latest = number;
      lemmas++;
    }
    return true;
  }

  private static boolean startsStep(ByteSource bytes) throws IOException {
    return bytes.peek() == 'a' || bytes.peek() == 'd';
  }
}
