package org.keelsat.lab.evolution;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.keelsat.heuristics.evolved.Expression;

/**
 * Distinct formulas in numbered places. A child takes over the place of the member that it beats,
 * so a parent's place always holds a relative. Admission draws no random number, and so the same
 * candidates in the same order rebuild the same population.
 */
final class Population {
  /** After so many evaluations without a new best, those worse than the base go (4.1.3.4). */
  static final int PATIENCE = 100;

  private final int capacity;
  private final Selection selection;
  private final NavigableMap<Integer, Member> places = new TreeMap<>();
  private final Map<Expression, Member> everyone = new HashMap<>();
  private int stale;

  Population(int capacity, int objectives) {
    this.capacity = capacity;
    selection = objectives == 1 ? new Crowding() : new Fronts();
  }

  int vacancies() {
    return capacity - places.size();
  }

  boolean isEmpty() {
    return places.isEmpty();
  }

  List<Member> bestFirst() {
    return selection.bestFirst(members());
  }

  /** Returns a mutant one time in ten, and otherwise a cross. */
  Candidate breed(int number, Trees trees, SplittableRandom random) {
    Member first = selection.parent(members(), random);
    if (random.nextInt(10) == 0) {
      return new Candidate(number, trees.mutate(first.formula), List.of(placeOf(first)));
    }
    Member second = selection.parent(members(), random);
    Expression child = trees.cross(first.formula, second.formula);
    return new Candidate(number, child, List.of(placeOf(first), placeOf(second)));
  }

  void admit(Candidate candidate, double[] scores) {
    Member member = everyone.get(candidate.formula());
    if (member == null) {
      member = new Member(candidate.formula(), scores);
      everyone.put(member.formula, member);
    } else {
      member.add(scores);
    }
    stale++;
    if (!places.containsValue(member)) {
      double score = member.score(0);
      if (places.values().stream().allMatch(other -> score < other.score(0))) {
        stale = 0;
      }
      place(member, candidate.parents());
    }
    if (stale == PATIENCE) {
      Member best = bestFirst().get(0);
      places.values().removeIf(other -> !other.equals(best) && other.isWorseThanTheBase());
      stale = 0;
    }
  }

  private void place(Member newcomer, List<Integer> parents) {
    List<Member> relatives =
        parents.isEmpty()
            ? members()
            : parents.stream().filter(places::containsKey).map(places::get).toList();
    if (vacancies() > 0 && (parents.isEmpty() || relatives.isEmpty())) {
      int free =
          IntStream.range(0, capacity).filter(i -> !places.containsKey(i)).min().orElseThrow();
      places.put(free, newcomer);
      return;
    }
    Member loser = selection.loser(newcomer, relatives, members());
    places.replaceAll((place, member) -> member.equals(loser) ? newcomer : member);
  }

  private List<Member> members() {
    return List.copyOf(places.values());
  }

  private int placeOf(Member member) {
    return List.copyOf(places.keySet()).get(members().indexOf(member));
  }
}
