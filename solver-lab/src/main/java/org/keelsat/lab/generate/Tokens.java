package org.keelsat.lab.generate;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A program's text as tokens, with one of lookahead. */
final class Tokens {
  static final int MAX_CHARACTERS = 1_000_000;
  private static final int MAX_WORD = 100;
  private static final int MAX_NESTING = 64;
  private static final char CONTROL_Z = 0x1A;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private static final Set<String> KEYWORDS =
      Set.of("input", "assert", "point", "if", "elseif", "else", "while", "limit", "repeat");

  /** Longer symbols come first. */
  private static final List<String> SYMBOLS =
      List.of("== != <= >= && || := = < > ! + - ? : , ; ( ) { }".split(" ", -1));

  enum Kind {
    NAME,
    NUMBER,
    /** A keyword or a symbol. */
    FIXED,
    END
  }

  /** A token starts a line if a line end outside parentheses comes before it. */
  record Token(Kind kind, String text, int line, int column, boolean startsLine) {
    boolean is(String fixed) {
      return kind == Kind.FIXED && text.equals(fixed);
    }
  }

  private final String source;
  private final String text;
  private int position;
  private int line = 1;
  private int column = 1;
  private int openParentheses;
  private int nesting;
  private Token next;

  Tokens(String source, String text) {
    this.source = source;
    this.text = text;
    position = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    next = scan();
  }

  Token peek() {
    return next;
  }

  Token take() {
    Token taken = next;
    next = scan();
    return taken;
  }

  boolean takeIf(String fixed) {
    boolean found = next.is(fixed);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String fixed) {
    if (!takeIf(fixed)) {
      throw expected('"' + fixed + '"');
    }
  }

  Token expect(Kind kind, String what) {
    if (next.kind() != kind) {
      throw expected(what);
    }
    return take();
  }

  /** Every recursion of the parsers passes through here, and that bounds the trees' depth too. */
  void descend() {
    if (++nesting > MAX_NESTING) {
      throw fault(next, "blocks and expressions nest more than " + MAX_NESTING + " deep");
    }
  }

  void ascend() {
    nesting--;
  }

  ProgramException expected(String what) {
    String found = next.kind() == Kind.END ? "the end of the program" : '"' + next.text() + '"';
    String hint = next.is("=") ? "; to compare, write ==" : "";
    return fault(next, "expected " + what + ", found " + found + hint);
  }

  ProgramException fault(Token at, String reason) {
    return new ProgramException(source, at.line(), at.column(), reason);
  }

  private ProgramException faultHere(String reason) {
    return new ProgramException(source, line, column, reason);
  }

  private Token scan() {
    int lineBefore = line;
    skipBlanksAndComments();
    boolean startsLine = line > lineBefore && openParentheses == 0;
    if (position == text.length()) {
      return new Token(Kind.END, "", line, column, true);
    }
    String word = isWordPart(text.charAt(position)) ? word() : symbol();
    Token token = new Token(kindOf(word), word, line, column, startsLine);
    openParentheses += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    for (int i = 0; i < word.length(); i++) {
      advance();
    }
    return token;
  }

  private Kind kindOf(String word) {
    if (!isWordPart(word.charAt(0)) || KEYWORDS.contains(word)) {
      return Kind.FIXED;
    } else if (!Character.isDigit(word.charAt(0))) {
      return Kind.NAME;
    } else if (!word.matches("0|[1-9][0-9]*")) {
      throw faultHere('"' + word + "\" is no number: write whole decimals, without a leading 0");
    }
    return Kind.NUMBER;
  }

  private String word() {
    boolean number = Character.isDigit(text.charAt(position));
    int end = position;
    while (end < text.length()
        && (isWordPart(text.charAt(end)) || (number && text.charAt(end) == '.'))) {
      end++;
    }
    if (end - position > MAX_WORD) {
      throw faultHere("a name or number has at most " + MAX_WORD + " characters");
    }
    return text.substring(position, end);
  }

  private String symbol() {
    for (String symbol : SYMBOLS) {
      if (text.startsWith(symbol, position)) {
        return symbol;
      }
    }
    int stray = text.codePointAt(position);
    if (stray <= ' ' || stray > '~') {
      throw faultHere(
          String.format(Locale.ROOT, "found U+%04X; outside comments, a program is ASCII", stray));
    }
    throw faultHere(
        "the language has no \""
            + (char) stray
            + "\"; its operators are + - == != < <= > >= ! && || ?:");
  }

  private void skipBlanksAndComments() {
    boolean inComment = false;
    while (position < text.length()) {
      char c = text.charAt(position);
      inComment =
          c != '\n' && c != '\r' && (inComment || c == '#' || text.startsWith("//", position));
      if (!inComment && !Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != CONTROL_Z) {
        return;
      }
      advance();
    }
  }

  private void advance() {
    if (position >= MAX_CHARACTERS) {
      throw faultHere("a program has at most " + MAX_CHARACTERS + " characters");
    }
    char c = text.charAt(position++);
    if (c == '\n' || (c == '\r' && !text.startsWith("\n", position))) {
      line++;
      column = 1;
    } else if (!Character.isLowSurrogate(c)) {
      column++;
    }
  }

  private static boolean isWordPart(char c) {
    return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
  }
}
