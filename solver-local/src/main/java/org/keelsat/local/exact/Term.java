package org.keelsat.local.exact;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A literal of the oracle that costs its weight when it is false. */
final class Term {
  static final Comparator<Term> HEAVIEST_FIRST = (one, other) -> other.weight.compareTo(one.weight);

  final int literal;

  /** Stands for what the term means, so that a later search can guess at it. See {@link Notes}. */
  final long name;

  BigInteger weight;

  /** Set while the literal denies the highest output of a sum that is in the objective so far. */
  @Nullable Excess excess;

  Term(int literal, long name, BigInteger weight) {
    this.literal = literal;
    this.name = name;
    this.weight = weight;
  }

  /** Returns a name for some terms together, in whatever order. */
  static long nameOf(List<Term> members) {
    long name = 0;
    for (Term member : members) {
      name += HashCommon.murmurHash3(member.name);
    }
    return name;
  }

  boolean isSpent() {
    return weight.signum() == 0;
  }

  /** That at least {@code count} of a core's terms are false. Each such count costs the weight. */
  record Excess(Totalizer sum, long nameOfSum, int count, BigInteger weight) {
    Excess next() {
      return new Excess(sum, nameOfSum, count + 1, weight);
    }

    boolean isPossible() {
      return count <= sum.size;
    }

    long name() {
      return nameOfSum + count;
    }
  }
}
