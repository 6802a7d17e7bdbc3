package org.keelsat.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.spi.Literals;

/** The clauses and the assignment, in the user's literals, kept as a textbook would keep them. */
final class Board {
  final List<StoredClause> given = new ArrayList<>();
  final List<StoredClause> learned = new ArrayList<>();
  final List<Integer> trail = new ArrayList<>();

  /** In the strategy's numbering. */
  final List<Variable> shown = new ArrayList<>();

  private final List<Variable> byNumber = new ArrayList<>();

  int level;
  long version;
  long conflicts;
  long decisions;
  long ticks;

  static final class Variable {
    final int number;

    /** Its place among those shown, or -1. */
    int index;

    int value;
    int level;
    boolean saved = true;
    @Nullable StoredClause reason;

    Variable(int number, int index) {
      this.number = number;
      this.index = index;
    }
  }

  int largestNumber() {
    return byNumber.size();
  }

  void createUpTo(int number) {
    while (byNumber.size() < number) {
      Variable variable = new Variable(byNumber.size() + 1, shown.size());
      byNumber.add(variable);
      shown.add(variable);
    }
  }

  Variable of(int literal) {
    return byNumber.get(Math.abs(literal) - 1);
  }

  int value(int literal) {
    return of(literal).value * Integer.signum(literal);
  }

  int[] free() {
    return shown.stream()
        .filter(variable -> variable.value == 0)
        .mapToInt(variable -> variable.number)
        .toArray();
  }

  int internal(int literal) {
    return Literals.of(of(literal).index, literal > 0);
  }

  int[] internal(int[] literals) {
    return Arrays.stream(literals).map(this::internal).toArray();
  }

  int[] trailUpTo(int highestLevel) {
    return trail.stream()
        .mapToInt(Integer::intValue)
        .filter(literal -> of(literal).level <= highestLevel)
        .toArray();
  }

  void assign(int literal, @Nullable StoredClause reason) {
    Variable variable = of(literal);
    variable.value = Integer.signum(literal);
    variable.level = level;
    variable.reason = level == 0 ? null : reason;
    trail.add(literal);
    ticks++;
  }

  /** Returns the literals that have lost their values. */
  int[] backtrack(int target) {
    List<Integer> above = trail.subList(trailUpTo(target).length, trail.size());
    int[] undone = above.stream().mapToInt(Integer::intValue).toArray();
    above.clear();
    for (int literal : undone) {
      of(literal).value = 0;
      of(literal).reason = null;
      of(literal).saved = literal > 0;
    }
    level = target;
    return undone;
  }

  /** Goes through the clauses in their order until none is unit, or returns one that is false. */
  @Nullable StoredClause propagate() {
    int before;
    do {
      before = trail.size();
      for (List<StoredClause> clauses : List.of(given, learned)) {
        for (StoredClause clause : clauses) {
          if (!propagate(clause)) {
            return clause;
          }
        }
      }
    } while (trail.size() > before);
    return null;
  }

  private boolean propagate(StoredClause clause) {
    int open = 0;
    for (int literal : clause.literals) {
      int value = value(literal);
      if (value > 0 || (value == 0 && open != 0)) {
        return true;
      }
      open = value == 0 ? literal : open;
    }
    if (open != 0) {
      assign(open, clause);
    }
    return open != 0;
  }

  /** At level 0, drops the fixed variables. Returns each old index's new one, or -1. */
  int[] compact() {
    for (List<StoredClause> clauses : List.of(given, learned)) {
      clauses.removeIf(
          clause -> IntStream.of(clause.literals).anyMatch(literal -> value(literal) > 0));
      clauses.forEach(
          clause ->
              clause.literals =
                  IntStream.of(clause.literals).filter(literal -> value(literal) == 0).toArray());
    }
    int count = 0;
    for (Variable variable : shown) {
      variable.index = variable.value == 0 ? count++ : -1;
    }
    int[] indices = shown.stream().mapToInt(variable -> variable.index).toArray();
    shown.removeIf(variable -> variable.index < 0);
    trail.clear();
    version++;
    return indices;
  }
}
