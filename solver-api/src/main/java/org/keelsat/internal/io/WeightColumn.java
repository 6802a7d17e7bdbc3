package org.keelsat.internal.io;

import java.io.IOException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.io.DimacsTokenizer.Token;

/**
 * Reads what a clause of WCNF starts with. A soft weight fits a long; {@code top}, and so a hard
 * weight, may have up to 39 digits, as generators often write 2^64 - 1 there.
 */
final class WeightColumn {
  private final DimacsTokenizer tokens;
  private long heaviestSoft = Long.MAX_VALUE;
  private @Nullable BigInteger top;

  WeightColumn(DimacsTokenizer tokens) {
    this.tokens = tokens;
  }

  void readTop(Token token) throws IOException {
    if (token == Token.NUMBER && tokens.number() > 0) {
      heaviestSoft = tokens.number() - 1;
    } else if (token == Token.NUMBER || !isBeyondLong()) {
      throw tokens.fault(
          "top must be above 0, a whole number of at most 39 digits, not " + tokens.quoted());
    }
    top = new BigInteger(tokens.text());
  }

  boolean isWeight(Token token) {
    return token == Token.NUMBER || (token == Token.WORD && (isHardMark() || isBeyondLong()));
  }

  /** Returns the weight that the current token stands for, or {@link DimacsSink#HARD}. */
  long readWeight(Token token) throws IOException {
    if (token == Token.NUMBER) {
      if (tokens.number() < 0) {
        throw tokens.fault(
            "the weight " + tokens.number() + " is negative; CNF needs its header \"p cnf\" here");
      }
      return tokens.number() > heaviestSoft ? DimacsSink.HARD : tokens.number();
    } else if (isHardMark() || (top != null && top.compareTo(new BigInteger(tokens.text())) <= 0)) {
      return DimacsSink.HARD;
    }
    throw tokens.fault(
        "the soft weight " + tokens.quoted() + " is too large: the most is " + Long.MAX_VALUE);
  }

  /** Throws if a word that is no weight was meant as one: 0.5, 1e6, 1,000 or one too long. */
  void refuseOtherNumbers() throws IOException {
    if (DimacsTokenizer.looksLikeNumber(tokens.text())) {
      throw tokens.fault(
          ("weights are whole numbers from 0 to " + Long.MAX_VALUE + " in plain digits, not ")
              + (tokens.quoted() + "; to be rid of fractions, multiply all weights by one factor"));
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
    return text.length() < DimacsTokenizer.LONGEST_TOKEN;
  }
}
