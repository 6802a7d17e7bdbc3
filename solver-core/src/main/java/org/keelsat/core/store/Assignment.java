package org.keelsat.core.store;

import java.util.Arrays;
import org.keelsat.core.util.IntList;

/**
 * The values of the variables, and the trail that records in which order and why they got them.
 *
 * <p>After chronological backtracking the trail is not sorted by level: a literal may sit behind
 * the decision of a higher level than its own. An eliminated variable has an arbitrary value at
 * level 0, so a full trail always means a model.
 */
public final class Assignment {

  /** By literal: 1 for true, -1 for false, 0 for free. */
  private byte[] values = new byte[2 * Variables.FIRST_CAPACITY];

  /** By variable: the sign bit of the literal that the search last undid; 0 past the last one. */
  private byte[] savedSigns = new byte[Variables.FIRST_CAPACITY];

  /** By variable, while it has a value. */
  private int[] levels = new int[Variables.FIRST_CAPACITY];

  private int[] reasons = new int[Variables.FIRST_CAPACITY];
  private int[] positions = new int[Variables.FIRST_CAPACITY];
  private int[] trail = new int[Variables.FIRST_CAPACITY];
  private int size;
  private int propagated;
  private int variableCount;

  /** Level {@code l} starts at the trail position with index {@code l - 1}. */
  private final IntList levelStarts = new IntList();

  /** From this trail position on, every literal lies within its own level's stretch. */
  private int orderedFrom;

  private final IntList undone = new IntList();

  void addVariable() {
    assert variableCount < trail.length;
    variableCount++;
  }

  void grow(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    savedSigns = Arrays.copyOf(savedSigns, capacity);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    positions = Arrays.copyOf(positions, capacity);
    trail = Arrays.copyOf(trail, capacity);
  }

  public int variableCount() {
    return variableCount;
  }

  /**
   * This array and the next three, for hot loops to hold, are replaced when variables are added.
   */
  public byte[] values() {
    return values;
  }

  public int[] levels() {
    return levels;
  }

  public int[] positions() {
    return positions;
  }

  public int[] trail() {
    return trail;
  }

  public int value(int literal) {
    return values[literal];
  }

  public boolean isFree(int variable) {
    return values[2 * variable] == 0;
  }

  public boolean savedValue(int variable) {
    return savedSigns[variable] == 0;
  }

  public void setSavedValue(int variable, boolean value) {
    savedSigns[variable] = (byte) (value ? 0 : 1);
  }

  public int level(int variable) {
    return levels[variable];
  }

  /** Returns the code that {@link Reasons} reads. */
  int reason(int variable) {
    return reasons[variable];
  }

  public int position(int variable) {
    return positions[variable];
  }

  public int size() {
    return size;
  }

  /**
   * Returns the length of the trail before the first decision: the fixed and eliminated variables.
   */
  public int settledCount() {
    return decisionLevel() == 0 ? size : levelStart(1);
  }

  public boolean isComplete() {
    return size == variableCount;
  }

  public int decisionLevel() {
    return levelStarts.size();
  }

  public int levelStart(int level) {
    return level == 0 ? 0 : levelStarts.get(level - 1);
  }

  /** Returns the decision of a level that has one. */
  public int decision(int level) {
    return trail[levelStart(level)];
  }

  /** Opens a level without a decision, for an assumption that holds already. */
  public void openLevel() {
    levelStarts.add(size);
  }

  public void decide(int literal) {
    openLevel();
    assign(literal, levelStarts.size(), Reasons.NONE);
  }

  /** Makes one more decision on the current level, where no conflict may then be analysed. */
  public void decideAlso(int literal) {
    assign(literal, levelStarts.size(), Reasons.NONE);
  }

  /** Makes a literal true at the current level, which the caller passes. */
  void assign(int literal, int level, int reason) {
    assert values[literal] == 0;
    values[literal] = 1;
    values[literal ^ 1] = -1;
    levels[literal >> 1] = level;
    reasons[literal >> 1] = reason;
    positions[literal >> 1] = size;
    trail[size++] = literal;
  }

  /** Moves an assigned variable to a level that may be below the current one. */
  void lower(int variable, int level) {
    assert level <= levels[variable];
    levels[variable] = level;
    if (level == 0) {
      reasons[variable] = Reasons.NONE;
    }
    if (level < decisionLevel()) {
      orderedFrom = size;
    }
  }

  void setReason(int variable, int reason) {
    reasons[variable] = reason;
  }

  int propagated() {
    return propagated;
  }

  void setPropagated(int position) {
    propagated = position;
  }

  /** Undoes the levels above the target, leaving the saved values alone. */
  public void backtrack(int target) {
    if (target < decisionLevel()) {
      int end = cutTrail(target);
      for (int i = size; i < end; i++) {
        values[trail[i]] = 0;
        values[trail[i] ^ 1] = 0;
      }
    }
  }

  /**
   * Undoes the levels above the target, which is below the current level, and saves their values.
   * Returns how many literals that were; they lie just past the end of the trail.
   */
  public int backtrackAndSave(int target) {
    int end = cutTrail(target);
    for (int i = size; i < end; i++) {
      int literal = trail[i];
      values[literal] = 0;
      values[literal ^ 1] = 0;
      savedSigns[literal >> 1] = (byte) (literal & 1);
    }
    return end - size;
  }

  private int cutTrail(int target) {
    int start = levelStarts.get(target);
    int end = size;
    levelStarts.resize(target);
    size = start;
    propagated = Math.min(propagated, start);
    if (orderedFrom > start) {
      keepLowerLevels(target, end);
    }
    return end;
  }

  /** Slides the literals that survive to the front; they will be propagated again. */
  private void keepLowerLevels(int target, int end) {
    undone.clear();
    for (int i = size; i < end; i++) {
      int literal = trail[i];
      if (levels[literal >> 1] > target) {
        undone.add(literal);
      } else {
        positions[literal >> 1] = size;
        trail[size++] = literal;
      }
    }
    System.arraycopy(undone.array(), 0, trail, size, undone.size());
    orderedFrom = size;
  }

  /** At level 0, moves each variable to its new number, or drops it for -1. */
  void renumber(int[] newVariables, int newCount) {
    assert decisionLevel() == 0;
    undone.clear();
    for (int i = 0; i < size; i++) {
      int variable = newVariables[trail[i] >> 1];
      if (variable >= 0) {
        undone.add(2 * variable + (trail[i] & 1));
      }
    }
    for (int old = 0; old < variableCount; old++) {
      if (newVariables[old] >= 0) {
        savedSigns[newVariables[old]] = savedSigns[old];
      }
    }
    Arrays.fill(values, (byte) 0);
    Arrays.fill(savedSigns, newCount, variableCount, (byte) 0);
    variableCount = newCount;
    size = 0;
    propagated = 0;
    orderedFrom = 0;
    for (int i = 0; i < undone.size(); i++) {
      assign(undone.get(i), 0, Reasons.NONE);
    }
  }
}
