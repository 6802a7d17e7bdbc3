package com.example;

import java.util.List;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyProvider;

/** Gives the policy a name, for texts and for JMH. */
public final class MyStrategies implements StrategyProvider {
  @Override
  public List<StrategyDefinition<?>> strategies() {
    return List.of(
        StrategyDefinition.of(
            RestartPolicy.class,
            "deep",
            "when the conflicts' levels add up to a budget",
            args -> search -> new DeepRestarts(search, args.integer("budget")),
            Parameter.integer("budget", 1000, 1, Integer.MAX_VALUE)));
  }
}
