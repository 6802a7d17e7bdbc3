package org.keelsat.heuristics.support;

import java.util.Arrays;

/** A set of variables in no particular order. Each operation takes constant time. */
public final class VariableSet {
  private int[] members = {};
  private boolean[] isMember = {};
  private int size;

  /** Makes room for the variables below this count. */
  public void reserve(int count) {
    if (count > members.length) {
      members = Arrays.copyOf(members, Math.max(count, members.length + members.length / 2));
      isMember = Arrays.copyOf(isMember, members.length);
    }
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return members[index];
  }

  public void add(int variable) {
    if (!isMember[variable]) {
      isMember[variable] = true;
      members[size++] = variable;
    }
  }

  /** Removes and returns the member at an index; the last one takes its place. */
  public int removeAt(int index) {
    assert index < size;
    int variable = members[index];
    isMember[variable] = false;
    members[index] = members[--size];
    return variable;
  }

  public int pop() {
    return removeAt(size - 1);
  }

  public void clear() {
    Arrays.fill(isMember, false);
    size = 0;
  }
}
