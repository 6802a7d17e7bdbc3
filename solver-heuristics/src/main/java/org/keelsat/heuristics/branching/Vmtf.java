package org.keelsat.heuristics.branching;

import java.util.Arrays;
import org.keelsat.heuristics.support.KeySorter;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;

/**
 * Keeps the variables in a queue, moves those of each conflict to its front, and picks the foremost
 * free one (Ryan 2004; Biere and Fröhlich 2015). Stamps grow towards the front.
 */
public final class Vmtf implements BranchingHeuristic {
  private static final int NONE = -1;
  private static final int UNDONE_PER_LOOK = 8;

  private final SearchView search;
  private final BumpedVariables bumped;
  private final KeySorter sorter = new KeySorter();
  private int[] older = {};
  private int[] newer = {};
  private int[] stamps = {};
  private int front = NONE;
  private int lastStamp;

  /** Every variable ahead of this one has a value. */
  private int cursor = NONE;

  public Vmtf(SearchView search, Bumping bumping) {
    this.search = search;
    bumped = new BumpedVariables(search, bumping);
  }

  @Override
  public int pickVariable() {
    int variable = cursor;
    int steps = 0;
    for (; !search.isFree(variable); steps++) {
      variable = older[variable];
    }
    search.charge(steps / 4);
    cursor = variable;
    return variable;
  }

  @Override
  public boolean outranks(int variable, int other) {
    return stamps[variable] > stamps[other];
  }

  @Override
  public void onVariablesAdded(int first) {
    int count = search.variableCount();
    if (count > stamps.length) {
      int capacity = Math.max(count, first + first / 2);
      older = Arrays.copyOf(older, capacity);
      newer = Arrays.copyOf(newer, capacity);
      stamps = Arrays.copyOf(stamps, capacity);
    }
    reserveStamps(count - first);
    for (int variable = first; variable < count; variable++) {
      pushFront(variable);
    }
    cursor = front;
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    sorter.clear();
    for (int old = front; old != NONE; old = older[old]) {
      if (renumbering.newVariable(old) >= 0) {
        sorter.add(0, renumbering.newVariable(old));
      }
    }
    rebuild();
  }

  @Override
  public void onActivate() {
    cursor = front;
  }

  @Override
  public void onConflict(Conflict conflict) {
    bumped.collect(conflict);
    reserveStamps(bumped.size());
    sorter.clear();
    for (int i = 0; i < bumped.size(); i++) {
      sorter.add(stamps[bumped.get(i)], bumped.get(i));
    }
    sorter.sort();
    search.charge(sorter.size());
    for (int i = 0; i < sorter.size(); i++) {
      moveToFront(sorter.value(i));
    }
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    // After a conflict a variable at the very front is mostly free, however much was undone.
    int near = front;
    for (int left = literals.size() / UNDONE_PER_LOOK; left > 0; left--) {
      if (search.isFree(near)) {
        cursor = near;
        return;
      }
      near = older[near];
    }
    search.charge(literals.size() / 8);
    int foremost = cursor;
    int stamp = stamps[foremost];
    for (int i = literals.size() - 1; i >= 0; i--) {
      int variable = Literals.variable(literals.get(i));
      if (stamps[variable] > stamp) {
        stamp = stamps[variable];
        foremost = variable;
      }
    }
    cursor = foremost;
  }

  private void moveToFront(int variable) {
    if (variable != front) {
      assert older[newer[variable]] == variable : "the queue's links disagree";
      older[newer[variable]] = older[variable];
      if (older[variable] != NONE) {
        newer[older[variable]] = newer[variable];
      }
      pushFront(variable);
    }
  }

  private void pushFront(int variable) {
    assert lastStamp < Integer.MAX_VALUE : "no stamp was reserved";
    older[variable] = front;
    if (front != NONE) {
      newer[front] = variable;
    }
    front = variable;
    stamps[variable] = ++lastStamp;
  }

  private void reserveStamps(int count) {
    if (lastStamp > Integer.MAX_VALUE - count) {
      sorter.clear();
      for (int variable = front; variable != NONE; variable = older[variable]) {
        sorter.add(0, variable);
      }
      rebuild();
    }
  }

  /** Makes the queue the sorter's values, front first, with stamps from 1. */
  private void rebuild() {
    front = NONE;
    lastStamp = 0;
    for (int i = sorter.size() - 1; i >= 0; i--) {
      pushFront(sorter.value(i));
    }
    cursor = front;
  }
}
