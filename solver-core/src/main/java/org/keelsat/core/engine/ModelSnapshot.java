package org.keelsat.core.engine;

import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.core.store.ExtendedModel;
import org.keelsat.internal.kernel.ListedModel;

/** A model in a caller's numbers. A variable that did not exist when it was found is false. */
final class ModelSnapshot extends ListedModel {
  private final Numbering index;
  private final int externalCount;
  private final ExtendedModel model;

  ModelSnapshot(Numbering index, int externalCount, ExtendedModel model) {
    this.index = index;
    this.externalCount = externalCount;
    this.model = model;
  }

  @Override
  public boolean isTrue(int dimacsLiteral) {
    int number = Math.abs(dimacsLiteral);
    int external = index.find(number > 0 ? number : Literal.of(dimacsLiteral).variable());
    boolean value = external >= 0 && external < externalCount && model.isTrue(external);
    return value == (dimacsLiteral > 0);
  }

  @Override
  protected int[] variables() {
    return index.listed(externalCount);
  }

  boolean holds(int externalLiteral) {
    return model.isTrue(externalLiteral >> 1) == ((externalLiteral & 1) == 0);
  }

  Model in(Numbering other) {
    return new ModelSnapshot(other, externalCount, model);
  }

  /** Returns all external variables as a bit set, which must not be changed. */
  long[] values() {
    return model.values();
  }
}
