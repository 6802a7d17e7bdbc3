package org.keelsat.heuristics.phase;

import java.util.Arrays;
import java.util.function.Consumer;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.SearchView;

/** A copy of the clauses that are not yet true, without their false literals, indexed both ways. */
final class FreeClauses implements Consumer<IntSlice> {
  static final int CLAUSES_BETWEEN_POLLS = 1 << 14;
  private static final double UNIFORM_SHARE = 0.85;
  private static final double HELPER_SHARE = 0.05;

  private final SearchView search;

  /** Clause {@code c} spans {@code starts[c]} up to {@code starts[c + 1]} of the literals. */
  int[] literals = new int[64];

  int[] starts = new int[16];
  int count;

  /** Literal {@code l} is in the clauses from {@code firsts[l]} up to {@code firsts[l + 1]}. */
  int[] occurrences = {};

  int[] firsts = {};

  /** The number of clauses of each size up to the longest that random formulas tend to have. */
  private final int[] countBySize = new int[8];

  private int shown;
  private boolean stopped;

  FreeClauses(SearchView search) {
    this.search = search;
  }

  /** Copies the clauses as they stand, or returns false because the call must stop. */
  boolean load() {
    count = 0;
    Arrays.fill(countBySize, 0);
    stopped = false;
    if (firsts.length < 2 * search.variableCount() + 1) {
      firsts = new int[2 * search.variableCount() + 1];
    }
    Arrays.fill(firsts, 0);
    search.forEachClause(this);
    return !stopped && index();
  }

  /**
   * Tells whether most clauses have one size, of three or more, and no helpers show a structure:
   * those may have replaced all the clauses of another size.
   */
  boolean isUniform() {
    int helpers = 0;
    for (int variable = 0; variable < search.variableCount(); variable++) {
      helpers += search.isFree(variable) && search.userVariable(variable) == 0 ? 1 : 0;
    }
    if (helpers > HELPER_SHARE * search.variableCount()) {
      return false;
    }
    for (int size = 3; size < countBySize.length; size++) {
      if (countBySize[size] > UNIFORM_SHARE * count) {
        return true;
      }
    }
    return false;
  }

  int literalCount() {
    return starts[count];
  }

  @Override
  public void accept(IntSlice clause) {
    stopped |= ++shown % CLAUSES_BETWEEN_POLLS == 0 && search.shouldStop();
    if (stopped) {
      return;
    }
    int end = starts[count];
    if (end + clause.size() > literals.length) {
      literals = Arrays.copyOf(literals, end + end / 2 + clause.size());
    }
    for (int i = 0; i < clause.size(); i++) {
      int value = search.value(clause.get(i));
      if (value > 0) {
        return;
      } else if (value == 0) {
        literals[end++] = clause.get(i);
      }
    }
    for (int at = starts[count]; at < end; at++) {
      firsts[literals[at]]++;
    }
    if (count + 2 > starts.length) {
      starts = Arrays.copyOf(starts, count + count / 2 + 2);
    }
    if (end - starts[count] < countBySize.length) {
      countBySize[end - starts[count]]++;
    }
    starts[++count] = end;
  }

  private boolean index() {
    for (int literal = 1; literal < firsts.length; literal++) {
      firsts[literal] += firsts[literal - 1];
    }
    if (occurrences.length < literalCount()) {
      occurrences = new int[literals.length];
    }
    for (int clause = 0; clause < count; clause++) {
      if (clause % CLAUSES_BETWEEN_POLLS == 0 && search.shouldStop()) {
        return false;
      }
      indexClause(clause);
    }
    return true;
  }

  private void indexClause(int clause) {
    for (int at = starts[clause]; at < starts[clause + 1]; at++) {
      occurrences[--firsts[literals[at]]] = clause;
    }
  }
}
