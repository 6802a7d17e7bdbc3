package org.keelsat.logic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.Clause;
import org.keelsat.Literal;

/**
 * A Boolean formula: an immutable value that belongs to no solver. {@link Logic} adds it to one,
 * and {@link Sum} makes formulas of counts and weighted sums.
 *
 * <pre>{@code
 * Formula motor = Formula.variable("motor"), folding = Formula.variable("folding");
 * Formula rule = motor.implies(Formula.variable("battery").and(folding.not()));
 * }</pre>
 *
 * <p>A formula may be nested to any depth, and one object may be a part of it many times: every
 * operation takes time by the number of objects, not of the paths to them.
 */
public final class Formula {
  /** The formula that always holds. */
  public static final Formula TRUE = allOf(List.of());

  /** The formula that never holds. */
  public static final Formula FALSE = anyOf(List.of());

  enum Kind {
    NAME,
    NUMBER,
    NOT,
    AND,
    OR,
    XOR,
    IF,
    SUM
  }

  /** A sum's weights, one for each part, and the range that it must lie in: null is no bound. */
  record Range(List<BigInteger> weights, @Nullable BigInteger min, @Nullable BigInteger max) {}

  final Kind kind;
  final List<Formula> parts;

  /** A variable's name or number, or a sum's {@link Range}; else empty text. */
  final Object detail;

  private final int hash;

  Formula(Kind kind, Collection<Formula> parts, Object detail) {
    this.kind = kind;
    this.parts = List.copyOf(parts);
    this.detail = detail;
    int mixed = 31 * (31 * kind.name().hashCode() + detail.hashCode()) + this.parts.hashCode();
    hash = Integer.rotateLeft(mixed * 0x9e3779b9, 15);
  }

  /** Returns the variable of this name, which may be any text. Equal names are one variable. */
  public static Formula variable(String name) {
    return new Formula(Kind.NAME, List.of(), Objects.requireNonNull(name, "name"));
  }

  /**
   * Returns the formula of a DIMACS literal.
   *
   * @throws IllegalArgumentException for 0 and {@code Integer.MIN_VALUE}
   */
  public static Formula of(int dimacs) {
    return of(Literal.of(dimacs));
  }

  /** Returns the formula of a literal. */
  public static Formula of(Literal literal) {
    Formula variable = new Formula(Kind.NUMBER, List.of(), literal.variable());
    return literal.isPositive() ? variable : variable.not();
  }

  /** Returns the formula of a clause. */
  public static Formula of(Clause clause) {
    return anyOf(Arrays.stream(clause.toDimacs()).mapToObj(Formula::of).toList());
  }

  /** Returns the conjunction of the parts, which holds if there are none. */
  public static Formula allOf(Collection<Formula> parts) {
    return new Formula(Kind.AND, parts, "");
  }

  /** Returns the disjunction of the parts, which fails if there are none. */
  public static Formula anyOf(Collection<Formula> parts) {
    return new Formula(Kind.OR, parts, "");
  }

  /** Returns the XOR of the parts: it holds when an odd number of them do, repeats counted. */
  public static Formula oddOf(Collection<Formula> parts) {
    return new Formula(Kind.XOR, parts, "");
  }

  /** Returns the formula that is {@code then} where the condition holds, and else the other. */
  public static Formula ifThenElse(Formula condition, Formula then, Formula otherwise) {
    return new Formula(Kind.IF, List.of(condition, then, otherwise), "");
  }

  /** Returns the negation. Negating twice gives an equal formula. */
  public Formula not() {
    return kind == Kind.NOT ? parts.get(0) : new Formula(Kind.NOT, List.of(this), "");
  }

  /** Returns the formula that holds when this one and all the others do. */
  public Formula and(Formula... others) {
    return allOf(with(others));
  }

  /** Returns the formula that holds when this one or any of the others does. */
  public Formula or(Formula... others) {
    return anyOf(with(others));
  }

  /** Returns the formula that holds when an odd number of this one and the others do. */
  public Formula xor(Formula... others) {
    return oddOf(with(others));
  }

  /** Returns the formula that holds unless this one does and the consequence does not. */
  public Formula implies(Formula consequence) {
    return not().or(consequence);
  }

  /** Returns the formula that holds when this one and the other have the same value. */
  public Formula iff(Formula other) {
    return xor(other).not();
  }

  private List<Formula> with(Formula[] others) {
    List<Formula> all = new ArrayList<>(others.length + 1);
    all.add(this);
    all.addAll(Arrays.asList(others));
    return all;
  }

  /** Compares structure, not meaning: {@code a.and(b)} differs from {@code b.and(a)}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula formula
        && resembles(formula)
        && (parts.isEmpty() || hasPartsOf(formula));
  }

  private boolean resembles(Formula other) {
    return hash == other.hash
        && kind == other.kind
        && parts.size() == other.parts.size()
        && detail.equals(other.detail);
  }

  /** Hopcroft and Karp's test: objects once compared are merged, so no path is walked twice. */
  @SuppressWarnings("ReferenceEquality")
  private boolean hasPartsOf(Formula other) {
    IdentityHashMap<Formula, Formula> merged = new IdentityHashMap<>();
    Deque<Formula> pairs = new ArrayDeque<>(List.of(this, other));
    while (!pairs.isEmpty()) {
      Formula a = representative(pairs.pop(), merged);
      Formula b = representative(pairs.pop(), merged);
      if (a != b) {
        if (!a.resembles(b)) {
          return false;
        }
        merged.put(a, b);
        for (int i = 0; i < a.parts.size(); i++) {
          pairs.push(a.parts.get(i));
          pairs.push(b.parts.get(i));
        }
      }
    }
    return true;
  }

  private static Formula representative(Formula start, Map<Formula, Formula> merged) {
    Formula current = start;
    for (Formula next = merged.get(current); next != null; next = merged.get(current)) {
      Formula skipped = merged.getOrDefault(next, next);
      merged.put(current, skipped);
      current = skipped;
    }
    return current;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /**
   * Returns text for people, such as {@code (!motor | battery)}. A compound part that is used again
   * is marked {@code #1=} where it first stands, and is {@code #1} from then on.
   */
  @Override
  public String toString() {
    return FormulaPrinter.of(this);
  }
}
