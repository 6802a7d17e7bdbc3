package org.keelsat.spi;

import java.util.List;

/**
 * Adds names to the {@link Catalogue}. A jar lists its provider in {@code
 * META-INF/services/org.keelsat.spi.StrategyProvider}, or with {@code provides} in its module.
 */
public interface StrategyProvider {
  /** Returns the strategies to add. */
  List<StrategyDefinition<?>> strategies();

  /** Returns the presets to add. */
  default List<Preset> presets() {
    return List.of();
  }
}
