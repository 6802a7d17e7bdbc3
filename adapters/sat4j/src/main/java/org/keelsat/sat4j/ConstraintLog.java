package org.keelsat.sat4j;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constraints in the order of their addition. A removed one leaves a gap for a while. */
final class ConstraintLog {
  private final List<@Nullable Constraint> slots = new ArrayList<>();
  private int count;

  void add(Constraint constraint) {
    constraint.position = slots.size();
    slots.add(constraint);
    count++;
  }

  boolean contains(Constraint constraint) {
    return constraint.position < slots.size() && slots.get(constraint.position) == constraint;
  }

  void remove(Constraint constraint) {
    assert contains(constraint);
    slots.set(constraint.position, null);
    count--;
    while (!slots.isEmpty() && slots.get(slots.size() - 1) == null) {
      slots.remove(slots.size() - 1);
    }
    if (slots.size() > 2 * count) {
      List<Constraint> all = from(0);
      slots.clear();
      count = 0;
      all.forEach(this::add);
    }
  }

  int count() {
    return count;
  }

  /** Returns the constraints at this position and after it. */
  List<Constraint> from(int position) {
    List<Constraint> rest = new ArrayList<>();
    for (int i = position; i < slots.size(); i++) {
      Constraint constraint = slots.get(i);
      if (constraint != null) {
        rest.add(constraint);
      }
    }
    return rest;
  }

  /** Returns the latest constraint before a position, if there is one. */
  @Nullable Constraint before(int position) {
    for (int i = position - 1; i >= 0; i--) {
      if (slots.get(i) != null) {
        return slots.get(i);
      }
    }
    return null;
  }
}
