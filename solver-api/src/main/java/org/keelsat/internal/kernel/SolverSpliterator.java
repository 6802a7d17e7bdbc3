package org.keelsat.internal.kernel;

import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Findings of unknown number. It never splits, because one solver serves one thread at a time. */
public abstract class SolverSpliterator<T> implements Spliterator<T> {
  /** For subclasses. */
  protected SolverSpliterator() {}

  @Override
  public final @Nullable Spliterator<T> trySplit() {
    return null;
  }

  @Override
  public final long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public final int characteristics() {
    return ORDERED | NONNULL;
  }
}
