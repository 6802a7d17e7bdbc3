package org.keelsat.heuristics.branching;

import java.util.Arrays;
import org.keelsat.heuristics.support.MovingAverage;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;

/**
 * Lists the variables that a conflict bumps, each once. The reason side is Liang et al.'s (2016).
 */
final class BumpedVariables {
  /** With more decisions for each conflict, the reasons are too far from it to matter. */
  private static final int MAX_DECISION_RATE = 10;

  private static final int MAX_GROWTH = 10;

  private final SearchView search;
  private final Bumping bumping;
  private final MovingAverage decisionRate = new MovingAverage(100_000);
  private int[] variables = {};
  private boolean[] listed = {};
  private int size;
  private long lastConflict;
  private long lastDecisions;

  /** After the reason side has grown too large, it is skipped for ever more conflicts. */
  private int delay;

  private int wait;

  BumpedVariables(SearchView search, Bumping bumping) {
    this.search = search;
    this.bumping = bumping;
  }

  int size() {
    return size;
  }

  int get(int index) {
    return variables[index];
  }

  void collect(Conflict conflict) {
    if (variables.length < search.variableCount()) {
      variables = Arrays.copyOf(variables, search.variableCount() * 3 / 2 + 1);
      listed = new boolean[variables.length];
    }
    boolean learnedOnly = bumping == Bumping.LEARNED;
    IntSlice source = learnedOnly ? conflict.learned() : conflict.involved();
    size = source.size();
    for (int i = 0; i < size; i++) {
      variables[i] = learnedOnly ? Literals.variable(source.get(i)) : source.get(i);
    }
    if (bumping == Bumping.REASONS && reasonsPay()) {
      addReasons(conflict.learned());
    }
  }

  private boolean reasonsPay() {
    // A gap in the conflicts means that another mode made the decisions in between.
    if (search.conflicts() == lastConflict + 1) {
      decisionRate.add((double) (search.decisions() - lastDecisions));
    }
    lastConflict = search.conflicts();
    lastDecisions = search.decisions();
    if (wait > 0) {
      wait--;
      return false;
    }
    return decisionRate.value() < MAX_DECISION_RATE;
  }

  private void addReasons(IntSlice learned) {
    int involved = size;
    long limit = (long) MAX_GROWTH * involved;
    setListed(true);
    for (int i = 0; i < learned.size() && size <= limit; i++) {
      addReason(search.reason(Literals.variable(learned.get(i))));
    }
    setListed(false);
    search.charge(learned.size());
    if (size > limit) {
      size = involved;
      delay++;
    } else {
      delay /= 2;
    }
    wait = delay;
  }

  private void addReason(IntSlice reason) {
    for (int i = reason.size() - 1; i >= 0; i--) {
      int variable = Literals.variable(reason.get(i));
      if (!listed[variable] && search.level(variable) > 0) {
        listed[variable] = true;
        variables[size++] = variable;
      }
    }
  }

  private void setListed(boolean mark) {
    for (int i = 0; i < size; i++) {
      listed[variables[i]] = mark;
    }
  }
}
