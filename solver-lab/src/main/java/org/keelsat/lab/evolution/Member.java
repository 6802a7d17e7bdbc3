package org.keelsat.lab.evolution;

import java.util.Arrays;
import java.util.Comparator;
import org.keelsat.heuristics.evolved.Expression;

/** A formula with its score for each objective: the mean over all the times it was evaluated. */
final class Member {
  /** By the first objective, and of equals the shorter first. */
  static final Comparator<Member> BEST_FIRST =
      Comparator.<Member>comparingDouble(member -> member.score(0))
          .thenComparingInt(member -> member.formula.nodes().size());

  final Expression formula;
  private final double[] means;
  private int evaluations = 1;

  Member(Expression formula, double... scores) {
    this.formula = formula;
    means = scores.clone();
  }

  void add(double[] scores) {
    evaluations++;
    for (int objective = 0; objective < means.length; objective++) {
      means[objective] += (scores[objective] - means[objective]) / evaluations;
    }
  }

  int objectives() {
    return means.length;
  }

  double score(int objective) {
    return means[objective];
  }

  boolean isNowhereWorseThan(Member other) {
    for (int objective = 0; objective < means.length; objective++) {
      if (means[objective] > other.means[objective]) {
        return false;
      }
    }
    return true;
  }

  boolean dominates(Member other) {
    return isNowhereWorseThan(other) && !other.isNowhereWorseThan(this);
  }

  boolean isWorseThanTheBase() {
    return Arrays.stream(means).allMatch(score -> score > 1);
  }
}
