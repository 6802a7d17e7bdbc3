package org.keelsat.logic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.keelsat.logic.Formula.Kind;
import org.keelsat.logic.Formula.Range;

/** Writes a formula in infix notation, each shared part once. */
final class FormulaPrinter {
  private FormulaPrinter() {}

  static String of(Formula root) {
    IdentityHashMap<Formula, Integer> uses = countUses(root);
    IdentityHashMap<Formula, String> marks = new IdentityHashMap<>();
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (!(next instanceof Formula formula)) {
        text.append(next);
      } else if (marks.containsKey(formula)) {
        text.append(marks.get(formula));
      } else {
        if (uses.getOrDefault(formula, 0) > 1) {
          marks.put(formula, "#" + (marks.size() + 1));
          text.append(marks.get(formula)).append('=');
        }
        List<Object> pieces = pieces(formula);
        for (int i = pieces.size() - 1; i >= 0; i--) {
          pending.push(pieces.get(i));
        }
      }
    }
    return text.toString();
  }

  /** Counts the uses of compound parts. A negation's use is one of what it negates. */
  private static IdentityHashMap<Formula, Integer> countUses(Formula root) {
    IdentityHashMap<Formula, Integer> uses = new IdentityHashMap<>();
    Deque<Formula> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Formula formula = pending.pop();
      if (formula.kind == Kind.NOT
          || (!formula.parts.isEmpty() && uses.merge(formula, 1, Integer::sum) == 1)) {
        formula.parts.forEach(pending::push);
      }
    }
    return uses;
  }

  /** Returns a formula's parts, with the text around them. */
  private static List<Object> pieces(Formula formula) {
    List<Formula> parts = formula.parts;
    return switch (formula.kind) {
      case NAME, NUMBER -> List.of(formula.detail);
      case NOT -> List.of("!", parts.get(0));
      case AND -> joined(parts, " & ", "true");
      case OR -> joined(parts, " | ", "false");
      case XOR -> joined(parts, " ^ ", "false");
      case IF -> List.of("(", parts.get(0), " ? ", parts.get(1), " : ", parts.get(2), ")");
      case SUM -> sum(parts, (Range) formula.detail);
    };
  }

  private static List<Object> joined(List<Formula> parts, String operator, String ifEmpty) {
    List<Object> pieces = new ArrayList<>();
    for (Formula part : parts) {
      pieces.add(pieces.isEmpty() ? "(" : operator);
      pieces.add(part);
    }
    pieces.add(parts.isEmpty() ? ifEmpty : ")");
    return pieces;
  }

  private static List<Object> sum(List<Formula> parts, Range range) {
    List<Object> pieces = new ArrayList<>(List.of(parts.isEmpty() ? "(0" : "("));
    for (int i = 0; i < parts.size(); i++) {
      BigInteger weight = range.weights().get(i);
      pieces.add((i == 0 ? "" : " + ") + (weight.equals(BigInteger.ONE) ? "" : weight + "*"));
      pieces.add(parts.get(i));
    }
    if (range.min() == null) {
      pieces.add(" <= " + range.max() + ")");
    } else {
      pieces.add((range.max() == null ? " >= " : " = ") + range.min() + ")");
    }
    return pieces;
  }
}
