package org.keelsat.spi;

import java.util.Arrays;

/**
 * A branching heuristic that picks the free variable with the highest score. A subclass only sets
 * scores, which start at 0; new variables, backtracking and renumbering are handled here.
 *
 * <pre>{@code
 * class MostLearned extends ScoredBranching {
 *   MostLearned(SearchView search) { super(search); }
 *
 *   public void onConflict(Conflict conflict) {
 *     for (int i = 0; i < conflict.learned().size(); i++) {
 *       int variable = Literals.variable(conflict.learned().get(i));
 *       setScore(variable, score(variable) + 1);
 *     }
 *   }
 * }
 * }</pre>
 *
 * A subclass that overrides another event calls the method it overrides.
 */
public abstract class ScoredBranching implements BranchingHeuristic {
  private static final int ABSENT = -1;
  private static final int STEPS_PER_TICK = 4;

  private final SearchView search;
  private double[] scores = new double[0];

  /** A binary max-heap that holds every free variable, and assigned ones until they surface. */
  private int[] heap = new int[0];

  private int[] positions = new int[0];
  private int size;

  /** The steps through the heap that have not been charged yet. */
  private long steps;

  /** Starts with no variables. */
  protected ScoredBranching(SearchView search) {
    this.search = search;
  }

  /** Returns the search that this heuristic steers. */
  protected final SearchView search() {
    return search;
  }

  /** Returns a variable's score. */
  protected final double score(int variable) {
    return scores[variable];
  }

  /** Sets a variable's score, in logarithmic time. NaN counts as 0. */
  protected final void setScore(int variable, double score) {
    double before = scores[variable];
    double after = Double.isNaN(score) ? 0 : score;
    scores[variable] = after;
    int position = positions[variable];
    if (position != ABSENT) {
      assert position < size && heap[position] == variable;
      if (after > before) {
        siftUp(variable, position);
      } else if (after < before) {
        siftDown(variable, position);
      }
    }
  }

  /**
   * Multiplies every score by a factor.
   *
   * @throws IllegalArgumentException unless the factor is positive and finite
   */
  protected final void scaleScores(double factor) {
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new IllegalArgumentException("the factor must be positive and finite: " + factor);
    }
    for (int variable = search.variableCount() - 1; variable >= 0; variable--) {
      scores[variable] *= factor;
    }
    search.charge(search.variableCount() / 16);
  }

  @Override
  public int pickVariable() {
    while (!search.isFree(heap[0])) {
      positions[heap[0]] = ABSENT;
      siftDown(heap[--size], 0);
    }
    search.charge((int) Math.min(Integer.MAX_VALUE, steps / STEPS_PER_TICK));
    steps %= STEPS_PER_TICK;
    return heap[0];
  }

  @Override
  public boolean outranks(int variable, int other) {
    return scores[variable] > scores[other];
  }

  @Override
  public void onVariablesAdded(int first) {
    int count = search.variableCount();
    if (count > scores.length) {
      int capacity = Math.max(count, first + first / 2);
      scores = Arrays.copyOf(scores, capacity);
      heap = Arrays.copyOf(heap, capacity);
      positions = Arrays.copyOf(positions, capacity);
    }
    for (int variable = count - 1; variable >= first; variable--) {
      scores[variable] = 0;
      siftUp(variable, size++);
    }
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    size = 0;
    for (int old = 0; old < renumbering.oldCount(); old++) {
      int variable = renumbering.newVariable(old);
      if (variable >= 0) {
        scores[variable] = scores[old];
        siftUp(variable, size++);
      }
    }
  }

  @Override
  public void onActivate() {
    steps += search.variableCount() / 2;
    for (int variable = 0; variable < search.variableCount(); variable++) {
      if (positions[variable] == ABSENT && search.isFree(variable)) {
        siftUp(variable, size++);
      }
    }
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    int count = literals.size();
    steps += count / 2;
    for (int i = 0; i < count; i++) {
      int variable = Literals.variable(literals.get(i));
      if (positions[variable] == ABSENT) {
        siftUp(variable, size++);
      }
    }
  }

  private void siftUp(int variable, int from) {
    double score = scores[variable];
    int position = from;
    while (position > 0) {
      int parent = (position - 1) >> 1;
      int above = heap[parent];
      if (scores[above] >= score) {
        break;
      }
      place(above, position);
      position = parent;
    }
    place(variable, position);
  }

  private void siftDown(int variable, int from) {
    double score = scores[variable];
    int position = from;
    for (int child = 2 * position + 1; child < size; child = 2 * position + 1) {
      if (child + 1 < size && scores[heap[child + 1]] > scores[heap[child]]) {
        child++;
      }
      int below = heap[child];
      if (scores[below] <= score) {
        break;
      }
      place(below, position);
      position = child;
    }
    place(variable, position);
  }

  private void place(int variable, int position) {
    heap[position] = variable;
    positions[variable] = position;
    steps++;
  }
}
