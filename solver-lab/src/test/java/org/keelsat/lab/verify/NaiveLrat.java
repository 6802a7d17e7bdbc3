package org.keelsat.lab.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelsat.Cnf;

/** Text LRAT by its definition, with every demand that a checker may make. */
final class NaiveLrat {
  private final TreeMap<Integer, Set<Integer>> clauses = new TreeMap<>();

  private NaiveLrat() {}

  static boolean refutes(Cnf formula, String proof) {
    NaiveLrat checker = new NaiveLrat();
    for (int i = 0; i < formula.clauseCount(); i++) {
      checker.clauses.put(
          i + 1, IntStream.of(formula.clause(i).toDimacs()).boxed().collect(Collectors.toSet()));
    }
    int latest = formula.clauseCount();
    for (String line : proof.lines().toList()) {
      List<Integer> numbers =
          Stream.of(line.replace(" d", "").split(" ", 0)).map(Integer::valueOf).toList();
      List<Integer> first = numbers.subList(1, numbers.subList(1, numbers.size()).indexOf(0) + 1);
      if (line.contains(" d")) {
        first.forEach(number -> assertThat(checker.clauses.remove(number)).isNotNull());
        continue;
      }
      List<Integer> hints = numbers.subList(first.size() + 2, numbers.size() - 1);
      if (numbers.get(0) <= latest || !checker.follows(first, new ArrayDeque<>(hints))) {
        return false;
      }
      latest = numbers.get(0);
      checker.clauses.put(latest, Set.copyOf(first));
    }
    return Set.of().equals(checker.clauses.get(latest));
  }

  private boolean follows(List<Integer> lemma, Deque<Integer> hints) {
    Set<Integer> falsified = new HashSet<>(lemma);
    if (endsInConflict(falsified, hints)) {
      return true;
    } else if (lemma.isEmpty()) {
      return false;
    }
    for (Map.Entry<Integer, Set<Integer>> candidate : clauses.entrySet()) {
      if (candidate.getValue().contains(-lemma.get(0))) {
        Set<Integer> resolvent = new HashSet<>(falsified);
        candidate.getValue().stream().filter(l -> l != -lemma.get(0)).forEach(resolvent::add);
        if (hints.isEmpty() || hints.pop() != -candidate.getKey()) {
          return false;
        } else if (!endsInConflict(resolvent, hints)) {
          return false;
        }
      }
    }
    return hints.isEmpty();
  }

  private boolean endsInConflict(Set<Integer> falsified, Deque<Integer> hints) {
    boolean conflict = falsified.stream().anyMatch(literal -> falsified.contains(-literal));
    while (!hints.isEmpty() && hints.peek() > 0) {
      Set<Integer> open = new HashSet<>(clauses.get(hints.pop()));
      open.removeAll(falsified);
      conflict |= open.isEmpty();
      if (!conflict) {
        assertThat(open).hasSize(1);
        assertThat(falsified.add(-open.iterator().next())).as("the hint is of use").isTrue();
      }
    }
    return conflict;
  }
}
