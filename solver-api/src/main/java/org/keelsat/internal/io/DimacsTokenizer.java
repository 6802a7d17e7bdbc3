package org.keelsat.internal.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * Cuts a file of the DIMACS family into numbers and words, and knows their places. It deals with
 * packing, encodings, line ends and comments, so that a grammar sees none of them.
 */
final class DimacsTokenizer {
  enum Token {
    /** An optional sign and digits, within the range of a long. */
    NUMBER,
    /** Any other run of bytes up to white space. */
    WORD,
    END
  }

  /**
   * A token is cut here. Only a weight is as long, and no grammar reads on after an unknown word.
   */
  static final int LONGEST_TOKEN = 40;

  private static final int DIGITS_THAT_CANNOT_OVERFLOW = 18;
  private static final Pattern NUMBER_BUT_MINUS_ZERO = Pattern.compile("(?!-0+$)[-+]?[0-9]+");
  private static final long NO_NUMBER = Long.MIN_VALUE;
  private static final int CAPACITY = 1 << 16;
  private static final byte CONTROL_Z = 0x1A;

  private final String source;
  private final DimacsSink sink;
  private final InputStream in;

  /** A space follows the bytes read, and zeros end the array, so a scan needs no other bound. */
  private final byte[] buffer = new byte[CAPACITY + 4];

  private int position;
  private int limit;

  /** A token that starts before this index lies wholly in the buffer. */
  private int refillAt;

  private boolean exhausted;
  private long line = 1;

  /** The index at which the line began; negative once that has left the buffer. */
  private long lineStart;

  private boolean startsLine;
  private long tokenLine;
  private int tokenStart;
  private long number = NO_NUMBER;

  DimacsTokenizer(InputStream raw, String source, DimacsSink sink) throws IOException {
    this.source = source;
    this.sink = sink;
    try {
      in = Decoding.utf8(Decoding.unpacked(raw));
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  /** Moves to the next token. The other methods describe it. */
  Token next() throws IOException {
    startsLine = false;
    // Nearly always one space parts two numbers, and then the loop over blanks is spared.
    int start = position + 1;
    if (buffer[position] != ' ' || start >= refillAt || !mayStartNumber(buffer[start])) {
      start = skipBlanks();
      startsLine = line != tokenLine;
      tokenLine = line;
    }
    tokenStart = start;
    return scanToken(start);
  }

  long number() {
    return number;
  }

  String text() {
    return new String(buffer, tokenStart, position - tokenStart, StandardCharsets.UTF_8);
  }

  /** Returns a word of digits in full, though it was cut. Only {@link #next} may follow. */
  String allDigits(int most) throws IOException {
    long startColumn = column();
    StringBuilder digits = new StringBuilder(text());
    while ((position < refillAt || refill()) && !isBlank(buffer[position])) {
      if (buffer[position] < '0' || buffer[position] > '9' || digits.length() == most) {
        throw faultAt(
            line, startColumn, "a weight is a whole number of at most " + most + " digits");
      }
      digits.append((char) buffer[position++]);
    }
    return digits.toString();
  }

  long line() {
    return tokenLine;
  }

  long column() {
    return tokenStart - lineStart + 1;
  }

  boolean startsLine() {
    return startsLine;
  }

  /** Returns the token in quotes, with all that a terminal would hide or obey spelled out. */
  String quoted() {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : text().toCharArray()) {
      quoted.append(c >= ' ' && c <= '~' ? c : String.format("<U+%04X>", (int) c));
    }
    return quoted.append(position - tokenStart < LONGEST_TOKEN ? "\"" : "...\"").toString();
  }

  /** Tells whether a word starts as a number does, and so is no comment that lacks its c. */
  static boolean looksLikeNumber(String word) {
    return word.matches("(?s)[-+]?[.,]?[0-9].*");
  }

  IOException fault(String reason) {
    return faultAt(line(), column(), reason);
  }

  IOException faultAt(long faultLine, long faultColumn, String reason) {
    return sink.fault(faultLine, faultColumn, reason);
  }

  /** Passes white space and comments, and returns where the next token or the end lies. */
  private int skipBlanks() throws IOException {
    while (position < refillAt || refill()) {
      byte next = buffer[position];
      if (next == '\n') {
        lineStart = ++position;
        line++;
      } else if (mayStartNumber(next) || !skipRarerBlank(next)) {
        break;
      }
    }
    return position;
  }

  /** Scans digits with an optional minus, and leaves all else to {@link #scanRareToken}. */
  private Token scanToken(int start) throws IOException {
    byte[] bytes = buffer;
    // A clause's end takes a branch of its own, which makes warm parsing 5% faster.
    if (bytes[start] == '0' && bytes[start + 1] == '\n') {
      number = 0;
      position = start + 1;
      return Token.NUMBER;
    }
    // The sign takes no branch: it is a coin toss, which the processor would mispredict.
    int minus = (((bytes[start] & 0xFF) ^ '-') - 1) >>> 31;
    int digits = start + minus;
    int end = digits;
    long value = 0;
    for (int digit = bytes[end] - '0'; (char) digit <= 9; digit = bytes[++end] - '0') {
      value = value * 10 + digit;
    }
    number = (value ^ -minus) + minus;
    boolean isMinusZero = value < minus;
    if (end == digits
        || end - digits > DIGITS_THAT_CANNOT_OVERFLOW
        || isMinusZero
        || !(isBlank(bytes[end]) || startsCommentWithinLine(end))) {
      return scanRareToken();
    }
    position = end;
    return Token.NUMBER;
  }

  /** Scans a word, the end, or a number that has a plus or many digits. */
  private Token scanRareToken() throws IOException {
    position = tokenStart;
    number = NO_NUMBER;
    if (position == limit) {
      return Token.END;
    }
    while (position - tokenStart < LONGEST_TOKEN && !isBlank(buffer[position])) {
      byte next = buffer[position++];
      if (next >= 0 && next < ' ') {
        throw fault(String.format("this is a binary file, not text: it has the byte 0x%02X", next));
      }
    }
    String text = text();
    if (text.length() == LONGEST_TOKEN || !NUMBER_BUT_MINUS_ZERO.matcher(text).matches()) {
      return Token.WORD;
    }
    try {
      number = Long.parseLong(text);
      return Token.NUMBER;
    } catch (NumberFormatException beyondLong) {
      return Token.WORD;
    }
  }

  private static boolean mayStartNumber(byte b) {
    return b > ' ' && b <= '9';
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || (b >= '\t' && b <= '\r') || b == CONTROL_Z;
  }

  private static boolean isCommentMark(byte b) {
    return b == 'c' || b == 'C';
  }

  /** Skips a CR line end, other white space or a comment, and tells whether there was any. */
  private boolean skipRarerBlank(byte first) throws IOException {
    if (first == '\r') {
      position += buffer[position + 1] == '\n' ? 2 : 1;
      line++;
      lineStart = position;
    } else if (isBlank(first)) {
      position++;
    } else if (isCommentMark(first) && line != tokenLine) {
      readCommentLine();
    } else if (startsCommentWithinLine(position)) {
      skipRestOfLine(OutputStream.nullOutputStream());
    } else {
      return false;
    }
    return true;
  }

  /** Before a clause's closing 0 only a lone c starts a comment, so that no stray word does. */
  private boolean startsCommentWithinLine(int index) {
    return isCommentMark(buffer[index]) && (number == 0 || isBlank(buffer[index + 1]));
  }

  private void readCommentLine() throws IOException {
    CommentListener listener = sink.commentListener();
    if (listener == null) {
      skipRestOfLine(OutputStream.nullOutputStream());
      return;
    }
    long column = position - lineStart + 1;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    skipRestOfLine(text);
    listener.comment(line, column, text.toString(StandardCharsets.UTF_8));
  }

  private void skipRestOfLine(OutputStream copy) throws IOException {
    do {
      int start = position;
      while (position < refillAt && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      copy.write(buffer, start, position - start);
    } while (position >= refillAt && refill());
  }

  /** Tells whether any byte is left. */
  private boolean refill() throws IOException {
    if (exhausted) {
      return false;
    }
    assert position <= limit : "a token ran past the bytes read";
    limit -= position;
    System.arraycopy(buffer, position, buffer, 0, limit);
    lineStart -= position;
    position = 0;
    while (!exhausted && limit <= LONGEST_TOKEN && !endsWithLine()) {
      int count = readSome();
      exhausted = count < 0;
      limit += Math.max(count, 0);
    }
    buffer[limit] = ' ';
    refillAt = exhausted || endsWithLine() ? limit : limit - LONGEST_TOKEN;
    return limit > 0;
  }

  /** Then no token is cut, and a pipe's writer may be waiting for an answer. */
  private boolean endsWithLine() {
    return limit > 0 && buffer[limit - 1] == '\n';
  }

  private int readSome() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    try {
      return in.read(buffer, limit, CAPACITY - limit);
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  private IOException unreadable(IOException failure) {
    if (failure instanceof InterruptedIOException) {
      return failure;
    }
    IOException explained;
    if (Thread.currentThread().isInterrupted()) {
      explained = interrupted();
    } else {
      explained = faultAt(line, position - lineStart + 1, Decoding.reasonOf(failure));
    }
    explained.initCause(failure);
    return explained;
  }

  private InterruptedIOException interrupted() {
    return new InterruptedIOException(source + ": interrupted at line " + line);
  }
}
