package org.keelsat.heuristics.evolved;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A formula as a tree. Its text parses back to the same tree.
 *
 * @param number a constant's value, or the number that the symbol takes; else 0
 * @param operands two for an operator, else none
 */
public record Expression(Symbol symbol, double number, List<Expression> operands) {
  public static Expression leaf(Symbol symbol, double number) {
    return new Expression(symbol, number, List.of());
  }

  public static Expression of(Expression left, Symbol operator, Expression right) {
    return new Expression(operator, 0, List.of(left, right));
  }

  /** Reads a formula, or throws {@link IllegalArgumentException} with the column and the cause. */
  public static Expression parse(String text, Scored scored) {
    return new EvolvedParser(text, scored).parse();
  }

  public Expression left() {
    return operands.get(0);
  }

  public Expression right() {
    return operands.get(1);
  }

  /** Returns every subtree: this one, then those on the left, then those on the right. */
  public List<Expression> nodes() {
    List<Expression> nodes = new ArrayList<>(List.of(this));
    operands.forEach(operand -> nodes.addAll(operand.nodes()));
    return nodes;
  }

  /** Returns the distinct numbers of one symbol's nodes, ascending. */
  public double[] numbersOf(Symbol wanted) {
    return nodes().stream()
        .filter(node -> node.symbol == wanted)
        .mapToDouble(Expression::number)
        .distinct()
        .sorted()
        .toArray();
  }

  public boolean has(Symbol wanted) {
    return numbersOf(wanted).length > 0;
  }

  /** Returns the formula in infix form, with a given text for each leaf. */
  public String text(Function<Expression, String> leafText) {
    if (!symbol.isOperator()) {
      return leafText.apply(this);
    }
    // Floating-point operators do not associate, so equal ranks on the right keep their brackets.
    return bracketed(left().text(leafText), left().rank() < rank())
        + (" " + symbol.text() + " ")
        + bracketed(right().text(leafText), right().rank() <= rank());
  }

  @Override
  public String toString() {
    return text(Expression::leafText);
  }

  private String leafText() {
    String digits = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    if (symbol == Symbol.CONSTANT) {
      return digits;
    }
    return symbol.takesNumber() ? symbol.text() + "(" + digits + ")" : symbol.text();
  }

  private int rank() {
    if (!symbol.isOperator()) {
      return 2;
    }
    return symbol.bindsTightly() ? 1 : 0;
  }

  private static String bracketed(String text, boolean needed) {
    return needed ? "(" + text + ")" : text;
  }
}
