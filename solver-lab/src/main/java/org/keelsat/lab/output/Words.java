package org.keelsat.lab.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.keelsat.internal.io.Decoding;

/** The words of a solver's output or of a text proof, without the comment lines. */
final class Words {
  private static final int CONTROL_Z = 0x1A;
  private static final long LARGEST_CLAUSE_NUMBER = 1L << 59;
  private static final int MOST_BITS = 1_000_000_000;

  private final ByteSource bytes;

  /** A longer word is cut; no literal is as long. */
  private final byte[] word = new byte[24];

  private int length;
  private long line = 1;
  private long lineOffset;
  private long wordLine;
  private long column;
  private boolean startsLine;

  Words(InputStream in, String name) throws IOException {
    try {
      bytes = new ByteSource(Decoding.utf8(Decoding.unpacked(in)), name);
    } catch (IOException failure) {
      throw ByteSource.unreadable(name, failure);
    }
  }

  /** Moves to the next word, and tells whether there is one. */
  boolean next() throws IOException {
    int b = skipBlanks();
    while (startsComment(b)) {
      skipLine();
      b = skipBlanks();
    }
    startsLine = line != wordLine;
    wordLine = line;
    column = bytes.offset() - lineOffset + 1;
    for (length = 0; !endsWord(b) && length < word.length; b = bytes.peek()) {
      word[length++] = (byte) b;
      bytes.advance();
    }
    return length > 0;
  }

  void skipLine() throws IOException {
    while (!endsLine(bytes.peek())) {
      bytes.advance();
    }
  }

  /** Passes the rest of the line, and returns up to this many bytes of it. */
  String restOfLine(int most) throws IOException {
    StringBuilder rest = new StringBuilder();
    for (int b = bytes.peek(); !endsLine(b) && rest.length() < most; b = bytes.peek()) {
      rest.append((char) b);
      bytes.advance();
    }
    skipLine();
    return rest.toString();
  }

  boolean startsLine() {
    return startsLine;
  }

  /** Tells whether the word is this digit, or this lower-case letter in either case. */
  boolean is(char letter) {
    return length == 1 && (word[0] == letter || word[0] == Character.toUpperCase(letter));
  }

  boolean startsWith(String ascii) {
    return word[0] == ascii.charAt(0) && upperCase().startsWith(ascii);
  }

  String upperCase() {
    return new String(word, 0, length, StandardCharsets.US_ASCII).toUpperCase(Locale.ROOT);
  }

  /** Returns the word as a literal, or 0. */
  int literal() throws IOException {
    return (int) number("a literal", "variables", Integer.MAX_VALUE);
  }

  /** Returns the word as the number of a clause, which may have a sign, or 0. */
  long clauseNumber() throws IOException {
    return number("a clause's number", "those numbers", LARGEST_CLAUSE_NUMBER);
  }

  private long number(String expected, String kind, long largest) throws IOException {
    int first = length > 1 && (word[0] == '-' || word[0] == '+') ? 1 : 0;
    long value = 0;
    for (int i = first; i < length; i++) {
      if (word[i] < '0' || word[i] > '9') {
        throw fault("expected " + expected + ", found " + quoted());
      }
      value = value * 10 + (word[i] - '0');
      if (value > largest || length == word.length) {
        throw fault(quoted() + " is too large: " + kind + " go up to " + largest);
      }
    }
    return word[0] == '-' ? -value : value;
  }

  boolean startsAsNumber() {
    return word[0] == '-' || word[0] == '+' || (word[0] >= '0' && word[0] <= '9');
  }

  boolean isBits() {
    for (int i = 0; i < length; i++) {
      if (word[i] != '0' && word[i] != '1') {
        return false;
      }
    }
    return true;
  }

  /** Appends a word that {@linkplain #isBits starts as bits}, however long it is. */
  void readBits(StringBuilder bits) throws IOException {
    bits.append(upperCase());
    for (int b = bytes.peek(); !endsWord(b); b = bytes.peek()) {
      if ((b != '0' && b != '1') || bits.length() >= MOST_BITS) {
        throw fault("a string of bits has only 0 and 1, at most " + MOST_BITS + " of them");
      }
      bits.append((char) b);
      bytes.advance();
    }
  }

  long line() {
    return wordLine;
  }

  IOException fault(String reason) {
    return bytes.fault("line " + wordLine + ", column " + column, reason);
  }

  IOException faultInLine(long number, String reason) {
    return bytes.fault("line " + number, reason);
  }

  String quoted() {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < length; i++) {
      if (word[i] > ' ' && word[i] <= '~') {
        quoted.append((char) word[i]);
      } else {
        quoted.append(String.format("<0x%02X>", word[i]));
      }
    }
    return quoted.append('"').toString();
  }

  private int skipBlanks() throws IOException {
    int b = bytes.peek();
    while (isBlank(b)) {
      bytes.advance();
      int next = bytes.peek();
      if (b == '\n' || (b == '\r' && next != '\n')) {
        line++;
        lineOffset = bytes.offset();
      }
      b = next;
    }
    return b;
  }

  /** A comment may touch the 0 that closes a model or a step. */
  private boolean endsWord(int b) {
    return b == ByteSource.END || isBlank(b) || (startsComment(b) && is('0'));
  }

  private static boolean endsLine(int b) {
    return b == ByteSource.END || b == '\n' || b == '\r';
  }

  private static boolean startsComment(int b) {
    return b == 'c' || b == 'C';
  }

  private static boolean isBlank(int b) {
    return b == ' ' || (b >= '\t' && b <= '\r') || b == CONTROL_Z;
  }
}
