package org.keelsat.heuristics.forest;

import java.util.Arrays;
import java.util.Random;
import org.keelsat.Cnf;

/**
 * The graph that joins variables which share a clause, walked through the clauses so that no edge
 * is stored. Of a large formula it keeps random variables, and clauses shrink (Moon 5.3.3).
 *
 * <p>Vertices are numbered in random order, so the first few are a sample. A tick is one literal
 * read, and a walk starts only if its worst case fits the budget.
 */
final class VariableGraph {
  static final int TICKS = 16_000_000;
  private static final int MOST_LITERALS = 1_000_000;
  private static final int MOST_DEGREES = 1024;
  private static final int MOST_ECCENTRICITIES = 32;

  /** Each vertex has a range of {@link #clauses}, and each clause one of {@link #members}. */
  private final int[] vertexStarts;

  private final int[] clauses;
  private final int[] clauseStarts;
  private final int[] members;

  /** The last walk that has met each. */
  private final int[] vertexMarks;

  private final int[] clauseMarks;
  private final int[] queue;
  private int walk;
  private int reached;
  long ticks;

  VariableGraph(Incidence incidence) {
    int[] vertexOf = new int[incidence.slots.count()];
    vertexStarts = sample(incidence, vertexOf);
    clauses = new int[vertexStarts[vertexStarts.length - 1]];
    members = new int[clauses.length];
    clauseStarts = shrinkClauses(incidence, vertexOf);
    vertexMarks = new int[vertexStarts.length - 1];
    clauseMarks = new int[clauseStarts.length - 1];
    queue = new int[vertexMarks.length];
  }

  /** Fills in each slot's vertex, or -1, and returns the vertices' starts. */
  private static int[] sample(Incidence incidence, int[] vertexOf) {
    Arrays.fill(vertexOf, -1);
    int[] slots = incidence.usedSlots();
    int[] starts = new int[Math.min(slots.length, MOST_LITERALS) + 1];
    Random random = new Random(0);
    int kept = 0;
    for (int left = slots.length; left > 0 && starts[kept] < MOST_LITERALS; left--) {
      int drawn = random.nextInt(left);
      int slot = slots[drawn];
      slots[drawn] = slots[left - 1];
      if (incidence.degree(slot) <= MOST_LITERALS - starts[kept]) {
        starts[kept + 1] = starts[kept] + incidence.degree(slot);
        vertexOf[slot] = kept++;
      }
    }
    return Arrays.copyOf(starts, kept + 1);
  }

  private int[] shrinkClauses(Incidence incidence, int[] vertexOf) {
    Cnf formula = incidence.formula;
    int[] starts = new int[Math.min(formula.clauseCount(), members.length) + 1];
    int[] next = vertexStarts.clone();
    int kept = 0;
    int end = 0;
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      for (int i = 0, size = formula.clauseSize(clause); i < size; i++) {
        int vertex = vertexOf[incidence.slots.of(formula.literal(clause, i))];
        if (vertex >= 0
            && (next[vertex] == vertexStarts[vertex] || clauses[next[vertex] - 1] != kept)) {
          clauses[next[vertex]++] = kept;
          members[end++] = vertex;
        }
      }
      if (end > starts[kept]) {
        starts[++kept] = end;
      }
    }
    return Arrays.copyOf(starts, kept + 1);
  }

  int vertices() {
    return queue.length;
  }

  /** Returns the number of neighbours of some vertices, for a quarter of the budget. */
  int[] sampleDegrees() {
    int[] degrees = new int[Math.min(vertices(), MOST_DEGREES)];
    int vertex = 0;
    for (; vertex < degrees.length && affordsWalk(TICKS / 4); vertex++) {
      startAt(vertex);
      expand(vertex);
      degrees[vertex] = reached - 1;
    }
    return Arrays.copyOf(degrees, vertex);
  }

  /** Returns how far some vertices are from the farthest that they reach: Moon's "diameters". */
  int[] sampleEccentricities() {
    int[] distances = new int[Math.min(vertices(), MOST_ECCENTRICITIES)];
    int vertex = 0;
    for (; vertex < distances.length && affordsWalk(TICKS); vertex++) {
      startAt(vertex);
      int levelEnd = 1;
      for (int head = 0; head < reached; head++) {
        if (head == levelEnd) {
          distances[vertex]++;
          levelEnd = reached;
        }
        expand(queue[head]);
      }
    }
    return Arrays.copyOf(distances, vertex);
  }

  private boolean affordsWalk(int budget) {
    return ticks + clauses.length + members.length <= budget;
  }

  private void startAt(int vertex) {
    vertexMarks[vertex] = ++walk;
    queue[0] = vertex;
    reached = 1;
  }

  private void expand(int vertex) {
    ticks += vertexStarts[vertex + 1] - vertexStarts[vertex];
    for (int i = vertexStarts[vertex]; i < vertexStarts[vertex + 1]; i++) {
      int clause = clauses[i];
      if (clauseMarks[clause] != walk) {
        clauseMarks[clause] = walk;
        ticks += clauseStarts[clause + 1] - clauseStarts[clause];
        for (int j = clauseStarts[clause]; j < clauseStarts[clause + 1]; j++) {
          if (vertexMarks[members[j]] != walk) {
            vertexMarks[members[j]] = walk;
            queue[reached++] = members[j];
          }
        }
      }
    }
  }
}
