package org.keelsat.logic;

import org.jspecify.annotations.Nullable;
import org.keelsat.logic.Formula.Kind;

/** A formula that is no negation, with a sign. It compares the formula by identity. */
record Signed(Formula formula, boolean positive) {
  static Signed of(Formula formula, boolean positive) {
    return formula.kind == Kind.NOT
        ? new Signed(formula.parts.get(0), !positive)
        : new Signed(formula, positive);
  }

  Signed not() {
    return new Signed(formula, !positive);
  }

  /** Returns a part, with this sign passed down to it. */
  Signed part(int index) {
    return of(formula.parts.get(index), positive);
  }

  int partCount() {
    return formula.parts.size();
  }

  boolean isVariable() {
    return formula.kind == Kind.NAME || formula.kind == Kind.NUMBER;
  }

  boolean isConjunction() {
    return formula.kind == (positive ? Kind.AND : Kind.OR);
  }

  boolean isDisjunction() {
    return formula.kind == (positive ? Kind.OR : Kind.AND);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other instanceof Signed signed
        && signed.formula == formula
        && signed.positive == positive;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(formula) ^ (positive ? 0 : 1);
  }
}
