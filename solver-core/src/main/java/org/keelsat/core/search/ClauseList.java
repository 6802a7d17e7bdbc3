package org.keelsat.core.search;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.Slice;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.LearnedClauses;

/** Shows some learned clauses to the deletion policy, and collects those it wants deleted. */
final class ClauseList implements LearnedClauses {
  private final ClauseStore store;
  private final Arena arena;
  private final DeletionPolicy policy;
  private final IntList clauses;
  private final boolean deletable;
  private final IntList doomed = new IntList();
  private final Slice literals = new Slice();

  ClauseList(ClauseStore store, DeletionPolicy policy, IntList clauses, boolean deletable) {
    this.store = store;
    this.policy = policy;
    this.clauses = clauses;
    this.deletable = deletable;
    arena = store.arena;
  }

  IntList doomed() {
    return doomed;
  }

  @Override
  public int size() {
    return clauses.size();
  }

  @Override
  public IntSlice literals(int index) {
    return arena.show(clause(index), literals);
  }

  @Override
  public int glue(int index) {
    return arena.glue(clause(index));
  }

  @Override
  public int idleReductions(int index) {
    return arena.idleReductions(clause(index));
  }

  @Override
  public float score(int index) {
    return score(index, 0);
  }

  @Override
  public void setScore(int index, float score) {
    setScore(index, 0, score);
  }

  @Override
  public float score(int index, int slot) {
    return arena.score(clause(index), slot(slot));
  }

  @Override
  public void setScore(int index, int slot, float score) {
    arena.setScore(clause(index), slot(slot), score);
  }

  @Override
  public boolean isReason(int index) {
    return store.impliedBy(clause(index)) >= 0;
  }

  @Override
  public void delete(int index) {
    if (!deletable) {
      throw new IllegalStateException(
          policy.getClass().getName() + " deleted a clause outside a reduction");
    }
    doomed.add(clause(index));
  }

  private int slot(int slot) {
    if (slot < 0 || slot >= arena.scoreCount()) {
      throw new IndexOutOfBoundsException(
          policy.getClass().getName() + " asked for score " + slot + " of " + arena.scoreCount());
    }
    return slot;
  }

  private int clause(int index) {
    if (index < 0 || index >= clauses.size()) {
      throw new IndexOutOfBoundsException(
          policy.getClass().getName() + " asked for clause " + index + " of " + clauses.size());
    }
    return clauses.get(index);
  }
}
