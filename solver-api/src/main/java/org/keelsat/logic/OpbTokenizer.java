package org.keelsat.logic;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.keelsat.DimacsException;
import org.keelsat.internal.io.Decoding;

/** Cuts OPB into numbers, names and signs, and knows their places. It hides the comments. */
final class OpbTokenizer {
  enum Token {
    /** Digits, without a sign. */
    NUMBER,
    NAME,
    /** One of {@code min:}, {@code max:} and {@code soft:}. */
    KEYWORD,
    RELATION,
    PLUS,
    MINUS,
    TIMES,
    NOT,
    OPEN,
    CLOSE,
    SEMICOLON,
    END
  }

  /** Parsing a number takes quadratic time. */
  private static final int LONGEST_TOKEN = 10_000;

  private static final int LONGEST_QUOTE = 40;
  private static final int DIGITS_OF_A_LONG = 18;
  private static final int END = -1;
  private static final char CONTROL_Z = 0x1A;
  private static final String RELATIONS = "<>=!\u2264\u2265\u2260";
  private static final String AFTER_NAME = "+*~;\u2212\uFFFD" + RELATIONS;

  private final String source;
  private final Reader in;
  private final char[] buffer = new char[1 << 15];
  private int position;
  private int limit;
  private long line = 1;
  private long column = 1;

  private final StringBuilder text = new StringBuilder();
  private Token token = Token.SEMICOLON;
  private long tokenLine;
  private long tokenColumn;
  private boolean startsLine;
  private String header = "";
  private long headerLine;

  OpbTokenizer(InputStream raw, String source) throws IOException {
    this.source = source;
    try {
      in = new InputStreamReader(Decoding.utf8(Decoding.unpacked(raw)), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  /** Moves to the next token. The other methods describe it. */
  Token next() throws IOException {
    skipBlanksAndComments();
    startsLine = line != tokenLine;
    tokenLine = line;
    tokenColumn = column;
    text.setLength(0);
    token = peek() == END ? Token.END : scan();
    return token;
  }

  Token token() {
    return token;
  }

  String text() {
    return text.toString();
  }

  BigInteger number() {
    return text.length() <= DIGITS_OF_A_LONG
        ? BigInteger.valueOf(Long.parseLong(text, 0, text.length(), 10))
        : new BigInteger(text());
  }

  boolean startsLine() {
    return startsLine;
  }

  long line() {
    return tokenLine;
  }

  /** Returns the comment before the first token that counts the variables, or empty text. */
  String header() {
    return header;
  }

  DimacsException faultInHeader(String reason) {
    return new DimacsException(source, headerLine, 1, reason);
  }

  DimacsException faultInLine(long number, String reason) {
    return new DimacsException(source, number, 1, reason);
  }

  DimacsException fault(String reason) {
    return new DimacsException(source, tokenLine, tokenColumn, reason);
  }

  DimacsException unexpected(String expected) {
    String found = token == Token.END ? "the end: the file may be cut off" : quoted();
    return fault("expected " + expected + ", found " + found);
  }

  private String quoted() {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      char c = text.charAt(i);
      quoted.append(c >= ' ' && c <= '~' ? c : String.format("<U+%04X>", (int) c));
    }
    return quoted.append(text.length() > LONGEST_QUOTE ? "...\"" : "\"").toString();
  }

  private Token scan() throws IOException {
    char first = take();
    if (isDigit(first)) {
      return scanNumber();
    } else if (Character.isLetter(first) || first == '_') {
      return scanName();
    } else if (RELATIONS.indexOf(first) >= 0) {
      while (RELATIONS.indexOf(peek()) >= 0) {
        take();
      }
      return Token.RELATION;
    }
    return switch (first) {
      case '+' -> Token.PLUS;
      case '-', '\u2212' -> Token.MINUS;
      case '*' -> Token.TIMES;
      case '~' -> Token.NOT;
      case '[' -> Token.OPEN;
      case ']' -> Token.CLOSE;
      case ';' -> Token.SEMICOLON;
      default ->
          throw fault(
              first < ' '
                  ? String.format("this is a binary file: it has the byte 0x%02X", (int) first)
                  : quoted() + " has no meaning in OPB; a comment starts with *");
    };
  }

  private Token scanNumber() throws IOException {
    while (isDigit(peek())) {
      take();
    }
    if (".,/'_eE".indexOf(peek()) >= 0) {
      while (continuesName(peek())) {
        take();
      }
      throw fault(
          ("numbers are whole and in plain digits, not " + quoted())
              + "; to be rid of fractions, multiply the line by one factor");
    }
    return Token.NUMBER;
  }

  private Token scanName() throws IOException {
    // A name such as x12 ends at a minus, and any other may have hyphens.
    boolean numbered = true;
    for (int c = peek(); continuesName(c); c = peek()) {
      if ((c == '-' && numbered && text.length() > 1) || (c == ':' && isKeyword())) {
        break;
      }
      numbered &= isDigit(take());
    }
    if (isKeyword() && skipsToColon()) {
      text.replace(0, text.length(), text().toLowerCase(Locale.ROOT) + ":");
      return Token.KEYWORD;
    } else if (",:".indexOf(text.charAt(text.length() - 1)) >= 0) {
      throw fault(quoted() + " is no name, nor min:, max: or soft:; a comment starts with *");
    }
    return Token.NAME;
  }

  private boolean isKeyword() {
    return switch (Character.toLowerCase(text.charAt(0))) {
      case 'm' -> text().equalsIgnoreCase("min") || text().equalsIgnoreCase("max");
      case 's' -> text().equalsIgnoreCase("soft");
      default -> false;
    };
  }

  private boolean skipsToColon() throws IOException {
    while (peek() == ' ' || peek() == '\t') {
      skip();
    }
    boolean colon = peek() == ':';
    if (colon) {
      skip();
    }
    return colon;
  }

  private void skipBlanksAndComments() throws IOException {
    for (int c = peek(); c != END; c = peek()) {
      if (c == '\n' || c == '\r') {
        position++;
        position += c == '\r' && peek() == '\n' ? 1 : 0;
        line++;
        column = 1;
      } else if (isBlank(c)) {
        skip();
      } else if (c == '*' && (line != tokenLine || token == Token.SEMICOLON)) {
        skipComment();
      } else {
        return;
      }
    }
  }

  private void skipComment() throws IOException {
    boolean mayBeHeader = tokenLine == 0 && header.isEmpty();
    text.setLength(0);
    for (int c = peek(); c != END && c != '\n' && c != '\r'; c = peek()) {
      if (mayBeHeader && text.length() < LONGEST_TOKEN) {
        text.append(isBlank(c) ? ' ' : (char) c);
      }
      skip();
    }
    if (text.indexOf("#variable") >= 0) {
      header = text();
      headerLine = line;
    }
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isBlank(int c) {
    return c <= '~'
        ? c == ' ' || (c >= '\t' && c <= '\r') || c == CONTROL_Z
        : Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }

  private static boolean continuesName(int c) {
    return isDigit(c) || (c > ' ' && !isBlank(c) && AFTER_NAME.indexOf(c) < 0);
  }

  private char take() throws IOException {
    if (text.length() == LONGEST_TOKEN) {
      throw fault("a number or a name has at most " + LONGEST_TOKEN + " characters");
    }
    char c = buffer[position];
    text.append(c);
    skip();
    return c;
  }

  private void skip() {
    position++;
    column++;
  }

  private int peek() throws IOException {
    return position < limit || refill() ? buffer[position] : END;
  }

  private boolean refill() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    position = 0;
    try {
      limit = limit == END ? END : in.read(buffer);
    } catch (IOException failure) {
      throw unreadable(failure);
    }
    return limit > 0;
  }

  private IOException unreadable(IOException failure) {
    IOException explained =
        failure instanceof InterruptedIOException || Thread.currentThread().isInterrupted()
            ? interrupted()
            : new DimacsException(source, line, column, Decoding.reasonOf(failure));
    explained.initCause(failure);
    return explained;
  }

  private InterruptedIOException interrupted() {
    return new InterruptedIOException(source + ": interrupted at line " + line);
  }
}
