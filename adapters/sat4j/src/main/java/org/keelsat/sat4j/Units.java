package org.keelsat.sat4j;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The literals that constraints forced at the moment when they were added. Sat4j throws its {@code
 * ContradictionException} by these alone: it does not go back to earlier constraints.
 */
final class Units implements IntPredicate {
  /** A constraint that forced literals, and where they start on the trail. */
  private record Cause(Constraint constraint, int start) {}

  private final IntOpenHashSet known = new IntOpenHashSet();
  private final IntArrayList trail = new IntArrayList();
  private final List<Cause> causes = new ArrayList<>();

  @Override
  public boolean test(int literal) {
    return known.contains(literal);
  }

  /** Notes what a constraint forces. If it is violated, returns false and changes nothing. */
  boolean admit(Constraint constraint) {
    int[] forced = constraint.forced(this);
    if (forced != null && forced.length > 0) {
      causes.add(new Cause(constraint, trail.size()));
      for (int literal : forced) {
        known.add(literal);
        trail.add(literal);
      }
    }
    return forced != null;
  }

  /** Forgets what a constraint forced, and works out anew what came after it. */
  void retract(Constraint constraint) {
    int index = causes.size() - 1;
    while (index >= 0 && causes.get(index).constraint().position > constraint.position) {
      index--;
    }
    if (index < 0 || causes.get(index).constraint() != constraint) {
      return;
    }
    while (trail.size() > causes.get(index).start()) {
      known.remove(trail.popInt());
    }
    List<Cause> later = List.copyOf(causes.subList(index + 1, causes.size()));
    causes.subList(index, causes.size()).clear();
    later.forEach(cause -> admit(cause.constraint()));
  }
}
