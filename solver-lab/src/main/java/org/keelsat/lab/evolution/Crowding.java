package org.keelsat.lab.evolution;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.evolved.Symbol;

/**
 * Selection for one objective (Bertels 4.1.3.3). Parents are uniform, and a child competes only
 * with the relative that it resembles most, which keeps the population varied.
 */
final class Crowding implements Selection {
  @Override
  public Member parent(List<Member> members, SplittableRandom random) {
    return members.get(random.nextInt(members.size()));
  }

  @Override
  public Member loser(Member newcomer, List<Member> relatives, List<Member> members) {
    Member rival =
        Collections.min(
            relatives, Comparator.comparingInt(other -> distance(newcomer.formula, other.formula)));
    return Member.BEST_FIRST.compare(newcomer, rival) <= 0 ? rival : newcomer;
  }

  @Override
  public List<Member> bestFirst(List<Member> members) {
    return members.stream().sorted(Member.BEST_FIRST).toList();
  }

  /** Compares the histograms of the nodes' kinds. */
  @SuppressWarnings("EnumOrdinal") // Only an index into a local array.
  static int distance(Expression one, Expression other) {
    int[] surplus = new int[Symbol.values().length];
    one.nodes().forEach(node -> surplus[node.symbol().ordinal()]++);
    other.nodes().forEach(node -> surplus[node.symbol().ordinal()]--);
    return Arrays.stream(surplus).map(Math::abs).sum();
  }
}
