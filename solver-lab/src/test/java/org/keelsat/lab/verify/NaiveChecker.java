package org.keelsat.lab.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** DRAT by its definition: forwards, every lemma, and no data structure but sets. */
final class NaiveChecker {
  private final List<Set<Integer>> clauses = new ArrayList<>();

  NaiveChecker(List<List<Integer>> formula) {
    formula.forEach(this::add);
  }

  void add(List<Integer> clause) {
    clauses.add(Set.copyOf(clause));
  }

  void delete(List<Integer> clause) {
    Set<Integer> units = new HashSet<>();
    propagatesToConflict(units);
    List<Integer> open = clause.stream().distinct().filter(l -> !units.contains(-l)).toList();
    if (open.size() != 1 || !units.contains(open.get(0))) {
      clauses.remove(Set.copyOf(clause));
    }
  }

  boolean isRup(List<Integer> lemma) {
    Set<Integer> assumed = new HashSet<>();
    lemma.forEach(literal -> assumed.add(-literal));
    return lemma.stream().anyMatch(assumed::contains) || propagatesToConflict(assumed);
  }

  boolean isRedundant(List<Integer> lemma) {
    return isRup(lemma) || (!lemma.isEmpty() && isRat(lemma));
  }

  private boolean isRat(List<Integer> lemma) {
    int negatedPivot = -lemma.get(0);
    for (Set<Integer> clause : clauses) {
      if (clause.contains(negatedPivot)) {
        List<Integer> resolvent = new ArrayList<>(lemma);
        clause.stream().filter(literal -> literal != negatedPivot).forEach(resolvent::add);
        if (!isRup(resolvent)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean propagatesToConflict(Set<Integer> assigned) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Set<Integer> clause : clauses) {
        int open = 0;
        int last = 0;
        for (int literal : clause) {
          if (!assigned.contains(-literal)) {
            open++;
            last = literal;
          }
        }
        if (open == 0) {
          return true;
        }
        changed |= open == 1 && assigned.add(last);
      }
    }
    return false;
  }
}
