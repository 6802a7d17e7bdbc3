package org.keelsat.core.engine;

import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.core.store.EliminationStack;

/** A model as a bit set. Eliminated variables get their values when it is first read. */
final class ModelSnapshot implements Model {
  private final Numbering index;
  private final int externalCount;
  private final long[] searched;
  private final EliminationStack.Snapshot eliminated;

  /** Threads that race to set this compute the same bits. */
  private volatile long @Nullable [] extended;

  ModelSnapshot(
      Numbering index, int externalCount, long[] searched, EliminationStack.Snapshot eliminated) {
    this.index = index;
    this.externalCount = externalCount;
    this.searched = searched;
    this.eliminated = eliminated;
    extended = eliminated.isEmpty() ? searched : null;
  }

  @Override
  public boolean isTrue(int dimacsLiteral) {
    int number = Math.abs(dimacsLiteral);
    int external = index.find(number > 0 ? number : Literal.of(dimacsLiteral).variable());
    boolean value =
        external >= 0
            && external < externalCount
            && (values()[external >> 6] >>> external & 1) != 0;
    return value == (dimacsLiteral > 0);
  }

  /** Returns all external variables as a bit set, which must not be changed. */
  long[] values() {
    long[] values = extended;
    if (values == null) {
      values = searched.clone();
      eliminated.extend(values);
      extended = values;
    }
    return values;
  }
}
