package org.keelsat.heuristics.evolved;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a formula by recursive descent. */
final class EvolvedParser {
  /** This bounds the work for each conflict, and the depth of every recursion over the tree. */
  private static final int MAX_LENGTH = 1_000;

  private static final int MAX_PERIOD = 1 << 20;
  private static final double MAX_BASE = 1.1;
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[a-zA-Z]\\w*");

  private final String text;
  private final Scored scored;
  private int at;

  EvolvedParser(String text, Scored scored) {
    this.text = text;
    this.scored = scored;
  }

  Expression parse() {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("a formula has at most " + MAX_LENGTH + " characters");
    }
    Expression whole = sum();
    if (at < text.length()) {
      throw fault(at, "one of + - * / is expected");
    }
    return whole;
  }

  private Expression sum() {
    Expression sum = product();
    for (Symbol sign; (sign = operator(Symbol.PLUS, Symbol.MINUS)) != null; ) {
      sum = Expression.of(sum, sign, product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = operand();
    for (Symbol sign; (sign = operator(Symbol.TIMES, Symbol.OVER)) != null; ) {
      product = Expression.of(product, sign, operand());
    }
    return product;
  }

  private @Nullable Symbol operator(Symbol one, Symbol other) {
    if (skip(one.text())) {
      return one;
    }
    return skip(other.text()) ? other : null;
  }

  private Expression operand() {
    if (skip("(")) {
      Expression inner = sum();
      expect(")");
      return inner;
    }
    int start = at;
    String name = match(NAME);
    if (name == null) {
      return Expression.leaf(Symbol.CONSTANT, number("a name, a number or ( is expected"));
    }
    for (Symbol symbol : scored.terminals()) {
      if (symbol.text().equals(name.toLowerCase(Locale.ROOT))) {
        return Expression.leaf(symbol, symbol.takesNumber() ? argument(symbol) : 0);
      }
    }
    String names =
        scored.terminals().stream()
            .map(symbol -> symbol.text() + (symbol.takesNumber() ? "(NUMBER)" : ""))
            .collect(Collectors.joining(", "));
    throw fault(start, name + " is unknown; choose from " + names);
  }

  private double argument(Symbol symbol) {
    expect("(");
    int start = at;
    double value = number("a number is expected");
    if (symbol == Symbol.POWER && (value < 1 || value > MAX_BASE)) {
      throw fault(start, "g takes a number from 1 to " + MAX_BASE);
    } else if (symbol == Symbol.HALVED && (value < 1 || value > MAX_PERIOD || value % 1 != 0)) {
      throw fault(start, "h takes a whole number from 1 to " + MAX_PERIOD);
    }
    expect(")");
    return value;
  }

  private double number(String otherwise) {
    int start = at;
    String digits = match(NUMBER);
    if (digits == null) {
      throw fault(at, otherwise);
    }
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value)) {
      throw fault(start, "the number is too large");
    }
    return value;
  }

  private @Nullable String match(Pattern pattern) {
    skipSpaces();
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher.group();
  }

  private void expect(String token) {
    if (!skip(token)) {
      throw fault(at, token + " is expected");
    }
  }

  private boolean skip(String token) {
    skipSpaces();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private static IllegalArgumentException fault(int index, String reason) {
    return new IllegalArgumentException("column " + (index + 1) + " of the formula: " + reason);
  }
}
