package org.keelsat.lab.evolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Selection for several objectives (Bertels 4.2.3): NSGA-II's order, and tournaments of two. */
final class Fronts implements Selection {
  @Override
  public Member parent(List<Member> members, SplittableRandom random) {
    int count = members.size();
    return bestFirst(members).get(Math.min(random.nextInt(count), random.nextInt(count)));
  }

  @Override
  public Member loser(Member newcomer, List<Member> relatives, List<Member> members) {
    List<Member> all = new ArrayList<>(members);
    all.add(newcomer);
    return bestFirst(all).get(members.size());
  }

  /** Front by front, and within one those first that lie farthest from their neighbours. */
  @Override
  public List<Member> bestFirst(List<Member> members) {
    List<Member> order = new ArrayList<>();
    List<Member> rest = new ArrayList<>(members);
    while (!rest.isEmpty()) {
      List<Member> front = undominated(rest);
      Map<Member, Double> room = room(front);
      front.stream()
          .sorted(
              Comparator.<Member>comparingDouble(member -> -room.getOrDefault(member, 0.0))
                  .thenComparing(Member.BEST_FIRST))
          .forEach(order::add);
      rest.removeIf(room::containsKey);
    }
    return order;
  }

  static List<Member> undominated(List<Member> members) {
    return members.stream()
        .filter(member -> members.stream().noneMatch(other -> other.dominates(member)))
        .toList();
  }

  /** Returns each member's crowding distance (Deb et al. 2002). */
  private static Map<Member, Double> room(List<Member> front) {
    Map<Member, Double> room = new HashMap<>();
    int last = front.size() - 1;
    for (int index = 0; index < front.get(0).objectives(); index++) {
      int objective = index;
      List<Member> line =
          front.stream().sorted(Comparator.comparingDouble(one -> one.score(objective))).toList();
      double span = line.get(last).score(objective) - line.get(0).score(objective);
      for (int i = 0; i <= last; i++) {
        double gap = Double.POSITIVE_INFINITY;
        if (i > 0 && i < last) {
          gap = line.get(i + 1).score(objective) - line.get(i - 1).score(objective);
        }
        room.merge(line.get(i), span == 0 ? 0 : gap / span, Double::sum);
      }
    }
    return room;
  }
}
