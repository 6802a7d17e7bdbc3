package org.keelsat.examples;

import java.util.List;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyProvider;

/**
 * Gives {@link ShortClauses} a text name. The catalogue finds this class through the file {@code
 * META-INF/services/org.keelsat.spi.StrategyProvider}.
 */
public final class ExampleStrategies implements StrategyProvider {
  /** For the service loader. */
  public ExampleStrategies() {}

  @Override
  public List<StrategyDefinition<?>> strategies() {
    return List.of(
        StrategyDefinition.of(
            BranchingHeuristic.class,
            "short-clauses",
            "most often in short and recent learned clauses",
            arguments -> ShortClauses::new));
  }
}
