package org.keelsat.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;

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

  /** A token is cut here. No number is as long, and no grammar reads on after an unknown word. */
  static final int LONGEST_TOKEN = 40;

  /** By byte: where in a plain line it may stand. */
  private static final byte[] KINDS = new byte[256];

  private static final int BEFORE_LINE_FEED = 1;
  private static final int AFTER_ZERO = 2;

  static {
    KINDS[' '] = BEFORE_LINE_FEED | AFTER_ZERO;
    KINDS['\r'] = BEFORE_LINE_FEED | AFTER_ZERO;
    KINDS['\n'] = AFTER_ZERO;
  }

  private static final int DIGITS_THAT_FIT_AN_INT = 9;
  private static final int DIGITS_THAT_CANNOT_OVERFLOW = 18;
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

  private long previousTokenLine;
  private long tokenLine;
  private int tokenStart;
  private long number;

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
  // It is one piece, too long to inline, so that the JIT compiles it once and not in each caller.
  Token next() throws IOException {
    previousTokenLine = tokenLine;
    while (position < refillAt || refill()) {
      byte first = buffer[position];
      if (first == ' ') {
        position++;
      } else if (first == '\n' || first == '\r') {
        position += first == '\r' && buffer[position + 1] == '\n' ? 2 : 1;
        line++;
        lineStart = position;
      } else if ((first >= '0' && first <= '9') || first == '-' || first == '+') {
        byte[] bytes = buffer;
        int digits = first < '0' ? position + 1 : position;
        int end = digits;
        long value = 0;
        byte next;
        while ((next = bytes[end]) >= '0' && next <= '9') {
          value = value * 10 + (next - '0');
          end++;
        }
        if (end == digits || end - digits > DIGITS_THAT_CANNOT_OVERFLOW || !isBlank(next)) {
          return scanLongNumber();
        }
        tokenStart = position;
        tokenLine = line;
        position = end;
        number = first == '-' ? -value : value;
        return value == 0 && first == '-' ? Token.WORD : Token.NUMBER;
      } else if (!skipRarerBlank(first)) {
        return scanWord();
      }
    }
    tokenStart = position;
    tokenLine = line;
    return Token.END;
  }

  /**
   * After a clause's 0, moves past a line that holds one clause, with single spaces and variables
   * up to a bound. It tells whether it did: not for any other line, nor at the end of either
   * buffer.
   */
  // All reasons to stop are sign bits of one int. A branch for each would be a recompilation when
  // first taken, and until the JIT has caught up, a call would cost more than the work.
  boolean readPlainLine(ClauseBuffer clauses, int bound) {
    byte[] bytes = buffer;
    int[] literals = clauses.literals;
    int[] starts = clauses.starts;
    int count = clauses.clauseCount;
    int first = starts[count] - starts[0];
    int at = position + (KINDS[bytes[position] & 0xff] & BEFORE_LINE_FEED);
    int begin = at + 1;
    int largest = clauses.largestVariable;
    int size = first;
    int stop = starts.length - count - 2;
    int gap = (bytes[at] & 0xff) ^ '\n';
    // It goes on while the gap is the right one, no 0 follows, and there is room.
    while (((gap - 1) & -((bytes[at + 1] & 0xff) ^ '0') & (size - literals.length)) < 0) {
      int negative = (((bytes[++at] & 0xff) ^ '-') - 1) >>> 31;
      int digits = at + negative;
      int value = 0;
      at = digits;
      for (int digit = bytes[at] - '0'; (char) digit <= 9; digit = bytes[++at] - '0') {
        value = value * 10 + digit;
      }
      stop |= (DIGITS_THAT_FIT_AN_INT - at + digits) | (value - 1);
      literals[size++] = (value ^ -negative) + negative;
      largest += (value - largest) & ((largest - value) >> 31);
      gap = (bytes[at] & 0xff) ^ ' ';
    }
    stop |= -gap | -((bytes[++at] & 0xff) ^ '0') | (size - first - 1) | (bound - largest);
    if ((stop | (refillAt - at - 1) | ((KINDS[bytes[++at] & 0xff] & AFTER_ZERO) - 1)) < 0) {
      return false;
    }
    starts[count + 1] = starts[0] + size;
    clauses.clauseCount = count + 1;
    clauses.largestVariable = largest;
    lineStart = begin;
    position = at;
    tokenLine = ++line;
    return true;
  }

  long number() {
    return number;
  }

  String text() {
    return new String(buffer, tokenStart, position - tokenStart, StandardCharsets.UTF_8);
  }

  long line() {
    return tokenLine;
  }

  long column() {
    return tokenStart - lineStart + 1;
  }

  boolean startsLine() {
    return tokenLine != previousTokenLine;
  }

  /** Returns the token in quotes, with all that a terminal would hide or obey spelled out. */
  String quoted() {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : text().toCharArray()) {
      quoted.append(c >= ' ' && c <= '~' ? c : String.format("<U+%04X>", (int) c));
    }
    return quoted.append(position - tokenStart < LONGEST_TOKEN ? "\"" : "...\"").toString();
  }

  IOException fault(String reason) {
    return faultAt(line(), column(), reason);
  }

  IOException faultAt(long faultLine, long faultColumn, String reason) {
    return sink.fault(faultLine, faultColumn, reason);
  }

  private Token scanLongNumber() throws IOException {
    scanWord();
    String text = text();
    if (text.length() == LONGEST_TOKEN || !text.matches("[-+]?[0-9]+")) {
      return Token.WORD;
    }
    try {
      number = Long.parseLong(text);
      return Token.NUMBER;
    } catch (NumberFormatException beyondLong) {
      return Token.WORD;
    }
  }

  private Token scanWord() throws IOException {
    tokenStart = position;
    tokenLine = line;
    while (position - tokenStart < LONGEST_TOKEN && !isBlank(buffer[position])) {
      byte next = buffer[position++];
      if (next >= 0 && next < ' ') {
        throw fault(String.format("this is a binary file, not text: it has the byte 0x%02X", next));
      }
    }
    return Token.WORD;
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || (b >= '\t' && b <= '\r') || b == CONTROL_Z;
  }

  /** Skips a comment or white space, and tells whether there was any. */
  private boolean skipRarerBlank(byte first) throws IOException {
    if (isBlank(first)) {
      position++;
    } else if ((first == 'c' || first == 'C')
        && (line != previousTokenLine || isBlank(buffer[position + 1]))) {
      // Within a line only a lone c starts a comment, so that a word is never taken for one.
      while ((position < refillAt || refill())
          && buffer[position] != '\n'
          && buffer[position] != '\r') {
        position++;
      }
    } else {
      return false;
    }
    return true;
  }

  /** Tells whether any byte is left. */
  private boolean refill() throws IOException {
    if (exhausted) {
      return false;
    }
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
