package org.keelsat.lab.generate;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.StringTokenizer;
import org.keelsat.Cnf;
import org.keelsat.internal.io.Decoding;
import org.keelsat.lab.verify.ModelChecker;
import org.keelsat.lab.verify.Verdict;

/** Takes the values out of a solver's output, once {@link ModelChecker} has accepted it. */
final class SavedModel {
  private static final String BLANKS = " \t\f\013\032";

  private SavedModel() {}

  /** Returns which of the formula's variables the output makes true. */
  static BitSet read(Cnf formula, InputStream output, String source) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    Verdict verdict = ModelChecker.check(formula, new Copying(output, copy), source);
    if (!verdict.isAccepted()) {
      throw new IOException(
          source + ": no model of this program, point and width: " + verdict.explanation());
    }
    InputStream text =
        Decoding.utf8(Decoding.unpacked(new ByteArrayInputStream(copy.toByteArray())));
    BitSet values = new BitSet();
    new BufferedReader(new InputStreamReader(text, StandardCharsets.ISO_8859_1))
        .lines()
        .forEach(line -> readLine(line, formula.variableCount(), values));
    return values;
  }

  /** The checker has refused every word but literals, marks, answers and comments. */
  private static void readLine(String line, int variables, BitSet values) {
    StringTokenizer words = new StringTokenizer(line, BLANKS);
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      char first = word.charAt(0);
      if (first == 'c' || first == 'C') {
        return;
      } else if (first == '+' || Character.isDigit(first)) {
        int variable = Integer.parseInt(word);
        if (variable <= variables) {
          values.set(variable);
        }
      }
    }
  }

  private static final class Copying extends FilterInputStream {
    private final ByteArrayOutputStream copy;

    Copying(InputStream in, ByteArrayOutputStream copy) {
      super(in);
      this.copy = copy;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      copy.write(bytes, offset, Math.max(count, 0));
      return count;
    }
  }
}
