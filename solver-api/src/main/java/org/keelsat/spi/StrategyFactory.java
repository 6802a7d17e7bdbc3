package org.keelsat.spi;

import java.io.Serializable;

/**
 * Makes a strategy for one solver; usually a constructor reference such as {@code MyOrder::new}.
 *
 * @param <T> the strategy's role
 */
@FunctionalInterface
public interface StrategyFactory<T extends Strategy> extends Serializable {
  /** Returns a new strategy. The search has no variables yet. */
  T create(SearchView search);
}
