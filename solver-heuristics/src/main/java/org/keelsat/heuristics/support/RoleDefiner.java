package org.keelsat.heuristics.support;

import java.util.function.Function;
import org.keelsat.spi.Arguments;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyFactory;

/**
 * Defines strategies of one role, some of which take others of that role as arguments.
 *
 * @param noun the role in help and errors: "a phase selector"
 */
public record RoleDefiner<T extends Strategy>(Class<T> type, String noun) {
  public StrategyDefinition<T> define(
      String name,
      String help,
      Function<Arguments, StrategyFactory<T>> maker,
      Parameter... parameters) {
    return StrategyDefinition.of(type, name, help, maker, parameters);
  }

  /** Defines a parameter whose value is another strategy's text. */
  public Parameter parameter(String name, String defaultText) {
    return Parameter.text(name, defaultText, noun);
  }

  /** Looks up the value of such a parameter, among users' strategies too. */
  public StrategyFactory<T> argument(Arguments args, String name) {
    return Catalogue.load().factory(type, args.text(name));
  }
}
