package org.keelsat.internal.io;

import java.io.IOException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.io.DimacsTokenizer.Token;

/** Reads what a clause of WCNF starts with. */
final class WeightColumn {
  /** Parsing a number takes quadratic time. */
  private static final int MOST_DIGITS = 10_000;

  private final DimacsTokenizer tokens;
  private @Nullable BigInteger top;

  WeightColumn(DimacsTokenizer tokens) {
    this.tokens = tokens;
  }

  void readTop(Token token) throws IOException {
    if (token == Token.NUMBER ? tokens.number() <= 0 : !isBeyondLong()) {
      throw tokens.fault("top must be above 0, a whole number, not " + tokens.quoted());
    }
    top = number(token);
  }

  boolean isWeight(Token token) {
    return token == Token.NUMBER || (token == Token.WORD && (isHardMark() || isBeyondLong()));
  }

  /** Returns the weight that the current token stands for, or null for that of a hard clause. */
  @Nullable BigInteger readWeight(Token token) throws IOException {
    if (token == Token.WORD && isHardMark()) {
      return null;
    } else if (token == Token.NUMBER && tokens.number() < 0) {
      throw tokens.fault(
          "the weight " + tokens.number() + " is negative; CNF needs its header \"p cnf\" here");
    }
    BigInteger weight = number(token);
    return top != null && weight.compareTo(top) >= 0 ? null : weight;
  }

  private BigInteger number(Token token) throws IOException {
    return token == Token.NUMBER
        ? BigInteger.valueOf(tokens.number())
        : new BigInteger(tokens.allDigits(MOST_DIGITS));
  }

  /** Throws if a word that is no weight was meant as one: 0.5, 1e6 or 1,000. */
  void refuseOtherNumbers() throws IOException {
    if (DimacsTokenizer.looksLikeNumber(tokens.text())) {
      throw tokens.fault(
          ("weights are whole numbers from 0 up in plain digits, not " + tokens.quoted())
              + "; to be rid of fractions, multiply all weights by one factor");
    }
  }

  private boolean isHardMark() {
    return tokens.text().equalsIgnoreCase("h");
  }

  /** Any smaller number would not have been a word. */
  private boolean isBeyondLong() {
    String text = tokens.text();
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
