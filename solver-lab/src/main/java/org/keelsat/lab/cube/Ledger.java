package org.keelsat.lab.cube;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Accounts for every cube. Invariant: each model of the formula agrees with an open cube, so the
 * formula is unsatisfiable once none is open. An entry that could break this is refused with {@link
 * IllegalStateException}, whether it comes from a worker or from a checkpoint.
 */
final class Ledger {
  private final Set<IntList> open = new TreeSet<>(List.of(IntList.of()));
  private final Cores cores = new Cores();
  private long cubes = 1;

  boolean isSettled() {
    return open.isEmpty();
  }

  /** Returns the open cubes, each next to its neighbours in the tree. */
  List<IntList> open() {
    return List.copyOf(open);
  }

  /** Returns the leaves of the tree, open or closed. */
  long cubes() {
    return cubes;
  }

  long closed() {
    return cubes - open.size();
  }

  void split(IntList cube, List<IntList> pieces) {
    if (!cover(pieces, cube)) {
      throw new IllegalStateException("the pieces of cube " + cube + " do not cover it");
    }
    close(cube);
    open.addAll(pieces);
    cubes += pieces.size() - 1;
  }

  void refute(IntList cube, IntList core) {
    if (!cube.containsAll(core)) {
      throw new IllegalStateException("the core " + core + " is no part of cube " + cube);
    }
    close(cube);
    cores.add(core, cube);
    if (core.isEmpty()) {
      open.clear();
    }
  }

  /** Closes a cube if a known core is part of it, and tells whether one is. */
  boolean skip(IntList cube) {
    boolean refuted = cores.refute(cube);
    if (refuted) {
      close(cube);
    }
    return refuted;
  }

  private void close(IntList cube) {
    if (!open.remove(cube)) {
      throw new IllegalStateException("cube " + cube + " is not open");
    }
  }

  /** Merges neighbours that differ in the sign of their last literal; the whole must remain. */
  private static boolean cover(List<IntList> pieces, IntList whole) {
    Deque<IntList> unmerged = new ArrayDeque<>();
    for (IntList piece : pieces) {
      IntList merged = piece;
      while (!unmerged.isEmpty() && areSiblings(unmerged.element(), merged)) {
        merged = unmerged.pop().subList(0, merged.size() - 1);
      }
      unmerged.push(merged);
    }
    return unmerged.size() == 1 && unmerged.element().equals(whole);
  }

  private static boolean areSiblings(IntList a, IntList b) {
    int last = a.size() - 1;
    return last >= 0
        && a.size() == b.size()
        && a.getInt(last) == -b.getInt(last)
        && a.subList(0, last).equals(b.subList(0, last));
  }
}
