package org.keelsat.local.exact;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A literal of the solver that costs its weight when it is false. */
final class Term {
  static final Comparator<Term> HEAVIEST_FIRST =
      (one, other) -> Long.compare(other.weight, one.weight);

  final int literal;
  long weight;

  /** The soft clause that the literal selects, or -1. */
  int clause = -1;

  /** Set while the literal denies the highest output of a sum that is in the objective so far. */
  @Nullable Excess excess;

  Term(int literal, long weight) {
    this.literal = literal;
    this.weight = weight;
  }

  /** That at least {@code count} of a core's terms are false. Each such count costs the weight. */
  record Excess(Totalizer sum, int count, long weight) {}
}
