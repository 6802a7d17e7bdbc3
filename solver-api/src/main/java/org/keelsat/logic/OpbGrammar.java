package org.keelsat.logic;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelsat.Dimacs;
import org.keelsat.logic.OpbTokenizer.Token;

/** Makes formulas and an objective of the tokens of OPB and WBO. */
final class OpbGrammar {
  private static final Pattern COUNT =
      Pattern.compile("#(variable|constraint) *= *0*([0-9]{1,9})(?![0-9])");

  private final OpbTokenizer tokens;
  private final Dimacs.WarningHandler warnings;
  private final Map<String, Formula> variables = new LinkedHashMap<>();

  /** Equal products are one object, and so get one helper. */
  private final Map<Formula, Formula> products = new HashMap<>();

  private final List<Formula> constraints = new ArrayList<>();
  private @Nullable Sum objective;

  /** The keyword of the objective, or empty text. */
  private String goal = "";

  private @Nullable BigInteger top;
  private long statedConstraints;
  private boolean warnedOfSemicolon;

  OpbGrammar(OpbTokenizer tokens, Dimacs.WarningHandler warnings) {
    this.tokens = tokens;
    this.warnings = warnings;
  }

  Opb read() throws IOException {
    if (tokens.next() == Token.END && tokens.header().isEmpty()) {
      throw tokens.fault("the file is empty: it has neither a header nor a constraint");
    }
    while (tokens.token() != Token.END) {
      switch (tokens.token()) {
        case SEMICOLON -> tokens.next();
        case KEYWORD -> readGoal();
        case OPEN -> readSoftConstraint();
        default -> constraints.add(readConstraint());
      }
    }
    if (top != null && objective != null) {
      constraints.add(objective.atMost(top.subtract(BigInteger.ONE)));
    }
    return new Opb(constraints, objective, goal.equals("max:"), variables.keySet(), checkHeader());
  }

  /** Returns the number of variables that the header declares. */
  private int checkHeader() throws IOException {
    int declared = 0;
    for (Matcher count = COUNT.matcher(tokens.header()); count.find(); ) {
      int number = Integer.parseInt(count.group(2));
      if (count.group(1).equals("variable")) {
        declared = number;
      } else if (number != statedConstraints) {
        String cause =
            number > statedConstraints ? "the file may be cut off" : "it may be out of date";
        warnings.warn(
            tokens.faultInHeader(
                ("the header promises " + number + " constraints, but there are ")
                    + (statedConstraints + ": " + cause)));
      }
    }
    return declared;
  }

  private void readGoal() throws IOException {
    if (!goal.isEmpty()) {
      throw tokens.fault("a file has one of min:, max: and soft:, and this is its second");
    }
    goal = tokens.text();
    long line = tokens.line();
    tokens.next();
    if (goal.equals("soft:")) {
      objective = Sum.count();
      top = tokens.token() == Token.SEMICOLON ? null : readWeight("the top cost");
    } else {
      objective = readSum(/* negated= */ goal.equals("max:"));
    }
    if (tokens.token() != Token.SEMICOLON) {
      throw tokens.unexpected("the ; that ends the " + goal + " of line " + line);
    }
  }

  private void readSoftConstraint() throws IOException {
    Sum earlier = objective;
    if (earlier == null || !goal.equals("soft:")) {
      throw tokens.fault("a soft constraint needs the line \"soft: ;\" before it");
    }
    tokens.next();
    BigInteger weight = readWeight("the weight");
    if (tokens.token() != Token.CLOSE) {
      throw tokens.unexpected("]");
    }
    tokens.next();
    objective = earlier.plus(weight, readConstraint().not());
  }

  private BigInteger readWeight(String what) throws IOException {
    long line = tokens.line();
    BigInteger weight = readInteger(what);
    if (weight.signum() < 0) {
      throw tokens.faultInLine(line, what + " is negative");
    }
    return weight;
  }

  private Formula readConstraint() throws IOException {
    long line = tokens.line();
    Sum sum = readSum(/* negated= */ false);
    Relation relation = tokens.token() == Token.RELATION ? Relation.of(tokens.text()) : null;
    if (relation == null) {
      throw tokens.unexpected("a term, or >=, <= or =");
    }
    tokens.next();
    Formula constraint = relation.between(sum, readInteger("a number"));
    if (tokens.token() != Token.SEMICOLON) {
      if (!tokens.startsLine() && tokens.token() != Token.END) {
        throw tokens.unexpected("the ; that ends the constraint");
      } else if (!warnedOfSemicolon) {
        warnedOfSemicolon = true;
        warnings.warn(
            tokens.faultInLine(
                line, "this constraint has no closing ;: the file is cut off, or lacks them"));
      }
    }
    statedConstraints++;
    return constraint;
  }

  private BigInteger readInteger(String what) throws IOException {
    boolean negative = readSigns();
    if (tokens.token() != Token.NUMBER) {
      throw tokens.unexpected(what);
    }
    BigInteger number = tokens.number();
    tokens.next();
    return negative ? number.negate() : number;
  }

  /** Tells whether the signs, if there are any, make a minus. */
  private boolean readSigns() throws IOException {
    boolean negative = false;
    for (; isAt(Token.PLUS) || isAt(Token.MINUS); tokens.next()) {
      negative ^= isAt(Token.MINUS);
    }
    return negative;
  }

  private Sum readSum(boolean negated) throws IOException {
    Sum sum = Sum.count();
    while (isAt(Token.PLUS) || isAt(Token.MINUS) || isAt(Token.NUMBER) || isAtLiteral()) {
      boolean negative = readSigns() != negated;
      BigInteger weight = isAt(Token.NUMBER) ? tokens.number() : BigInteger.ONE;
      Formula term = isAt(Token.NUMBER) ? readFactors() : readBareLiteral();
      sum = sum.plus(negative ? weight.negate() : weight, term);
    }
    return sum;
  }

  /** Reads what follows a coefficient. Only the last term may be a constant. */
  private Formula readFactors() throws IOException {
    if (tokens.next() == Token.RELATION || isAt(Token.SEMICOLON)) {
      return Formula.TRUE;
    }
    Formula first = readFactor();
    if (!isAtFactor()) {
      return first;
    }
    List<Formula> factors = new ArrayList<>(List.of(first));
    while (isAtFactor()) {
      factors.add(readFactor());
    }
    return products.computeIfAbsent(Formula.allOf(factors), product -> product);
  }

  /** Words with nothing between them, or before a line's end, are more likely text than terms. */
  private Formula readBareLiteral() throws IOException {
    long line = tokens.line();
    String word = tokens.startsLine() ? tokens.text() : "";
    Formula literal = readLiteral();
    if (isAtLiteral() || isAt(Token.NUMBER) || (!word.isEmpty() && tokens.startsLine())) {
      throw tokens.faultInLine(
          line,
          switch (word) {
            case "c", "p", "h" -> "this is CNF or WCNF, not OPB";
            case "o", "s", "v" -> "this is a solver's output, not OPB";
            default -> "expected a term such as +2 x1, found a word; a comment starts with *";
          });
    }
    return literal;
  }

  private Formula readFactor() throws IOException {
    if (isAt(Token.TIMES)) {
      tokens.next();
    }
    return readLiteral();
  }

  private Formula readLiteral() throws IOException {
    boolean negated = isAt(Token.NOT);
    if ((negated ? tokens.next() : tokens.token()) != Token.NAME) {
      throw tokens.unexpected("a variable such as x1 or ~x1");
    }
    Formula variable = variables.computeIfAbsent(tokens.text(), Formula::variable);
    tokens.next();
    return negated ? variable.not() : variable;
  }

  private boolean isAt(Token token) {
    return tokens.token() == token;
  }

  private boolean isAtLiteral() {
    return isAt(Token.NAME) || isAt(Token.NOT);
  }

  private boolean isAtFactor() {
    return isAtLiteral() || isAt(Token.TIMES);
  }

  private enum Relation {
    AT_LEAST,
    AT_MOST,
    EQUAL,
    ABOVE,
    BELOW,
    OTHER;

    static @Nullable Relation of(String sign) {
      return switch (sign) {
        case ">=", "\u2265" -> AT_LEAST;
        case "<=", "\u2264" -> AT_MOST;
        case "=", "==" -> EQUAL;
        case ">" -> ABOVE;
        case "<" -> BELOW;
        case "!=", "\u2260" -> OTHER;
        default -> null;
      };
    }

    Formula between(Sum sum, BigInteger bound) {
      return switch (this) {
        case AT_LEAST -> sum.atLeast(bound);
        case AT_MOST -> sum.atMost(bound);
        case EQUAL -> sum.exactly(bound);
        case ABOVE -> sum.atLeast(bound.add(BigInteger.ONE));
        case BELOW -> sum.atMost(bound.subtract(BigInteger.ONE));
        case OTHER -> sum.exactly(bound).not();
      };
    }
  }
}
