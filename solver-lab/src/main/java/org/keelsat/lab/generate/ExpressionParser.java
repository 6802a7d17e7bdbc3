package org.keelsat.lab.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.keelsat.lab.generate.Syntax.Chain;
import org.keelsat.lab.generate.Syntax.Choice;
import org.keelsat.lab.generate.Syntax.Constant;
import org.keelsat.lab.generate.Syntax.Expression;
import org.keelsat.lab.generate.Syntax.Link;
import org.keelsat.lab.generate.Syntax.Read;
import org.keelsat.lab.generate.Tokens.Kind;
import org.keelsat.lab.generate.Tokens.Token;

/** Parses expressions, with the precedence that they have in C. */
final class ExpressionParser {
  private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", "<=", ">", ">=");
  private static final List<Set<String>> LOOSEST_FIRST =
      List.of(Set.of("||"), Set.of("&&"), COMPARISONS, Set.of("+", "-"));

  private final Tokens tokens;
  private final Scope scope;
  private final int bits;

  ExpressionParser(Tokens tokens, Scope scope, int bits) {
    this.tokens = tokens;
    this.scope = scope;
    this.bits = bits;
  }

  Expression expression() {
    Expression condition = chain(0);
    if (tokens.peek().startsLine() || !tokens.peek().is("?")) {
      return condition;
    }
    tokens.descend();
    scope.charge(tokens.take(), 1);
    Expression then = expression();
    tokens.expect(":");
    Expression otherwise = expression();
    tokens.ascend();
    return new Choice(condition, then, otherwise);
  }

  private Expression chain(int level) {
    if (level == LOOSEST_FIRST.size()) {
      return operand();
    }
    Expression first = chain(level + 1);
    List<Link> links = new ArrayList<>();
    while (!tokens.peek().startsLine() && LOOSEST_FIRST.get(level).contains(tokens.peek().text())) {
      Token operator = tokens.take();
      if (!links.isEmpty() && COMPARISONS.contains(operator.text())) {
        throw tokens.fault(operator, "comparisons do not chain; join them with &&");
      }
      scope.charge(operator, 1);
      links.add(new Link(operator.text(), chain(level + 1)));
    }
    return links.isEmpty() ? first : new Chain(first, links);
  }

  private Expression operand() {
    Token first = tokens.peek();
    if (first.kind() == Kind.NAME) {
      return new Read(scope.read(tokens.take()));
    } else if (first.kind() == Kind.NUMBER) {
      return constant(first, tokens.take().text());
    } else if (!first.is("(") && !first.is("-") && !first.is("!")) {
      throw tokens.expected("a name, a number or \"(\"");
    }
    tokens.descend();
    tokens.take();
    Expression inner;
    if (first.is("(")) {
      inner = expression();
      tokens.expect(")");
    } else if (first.is("-") && tokens.peek().kind() == Kind.NUMBER) {
      inner = constant(first, "-" + tokens.take().text());
    } else {
      scope.charge(first, 1);
      inner = new Chain(new Constant(0), List.of(new Link(first.is("-") ? "-" : "==", operand())));
    }
    tokens.ascend();
    return inner;
  }

  private Expression constant(Token at, String digits) {
    BigInteger value = new BigInteger(digits);
    if (value.bitLength() >= bits) {
      long least = -1L << (bits - 1);
      throw tokens.fault(
          at, digits + " does not fit in " + bits + " bits, which hold " + least + " to " + ~least);
    }
    return new Constant(value.longValue());
  }
}
