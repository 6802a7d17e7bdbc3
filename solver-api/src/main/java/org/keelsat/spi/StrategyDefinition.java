package org.keelsat.spi;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.keelsat.internal.io.SpecText;

/**
 * A strategy's entry in the {@link Catalogue}: its role, name, help and parameters.
 *
 * @param <T> the role
 */
public final class StrategyDefinition<T extends Strategy> {
  private final Class<T> role;
  private final String name;
  private final String help;
  private final Function<Arguments, StrategyFactory<T>> maker;
  private final List<Parameter> parameters;

  private StrategyDefinition(
      Class<T> role,
      String name,
      String help,
      Function<Arguments, StrategyFactory<T>> maker,
      List<Parameter> parameters) {
    this.role = role;
    this.name = SpecText.checkName(name);
    this.help = Objects.requireNonNull(help, "help");
    this.maker = Objects.requireNonNull(maker, "maker");
    this.parameters = parameters;
  }

  /**
   * Defines a strategy.
   *
   * @param role one of the strategy interfaces, such as {@code BranchingHeuristic.class}
   * @param name lower-case letters, digits and hyphens
   * @param help one line that says what the strategy does
   * @param maker turns checked arguments into a factory; it may refuse them with {@link
   *     IllegalArgumentException}
   */
  public static <T extends Strategy> StrategyDefinition<T> of(
      Class<T> role,
      String name,
      String help,
      Function<Arguments, StrategyFactory<T>> maker,
      Parameter... parameters) {
    Catalogue.roleName(role);
    Set<String> names = new HashSet<>();
    for (Parameter parameter : parameters) {
      if (!names.add(parameter.name())) {
        throw new IllegalArgumentException(name + " has two parameters named " + parameter.name());
      }
    }
    return new StrategyDefinition<>(role, name, help, maker, List.of(parameters));
  }

  /** Returns the interface that the strategy implements. */
  public Class<T> role() {
    return role;
  }

  /** Returns the name, which is unique within the role. */
  public String name() {
    return name;
  }

  /** Returns one line that says what the strategy does. */
  public String help() {
    return help;
  }

  /** Returns the parameters, in the order in which unnamed arguments fill them. */
  public List<Parameter> parameters() {
    return parameters;
  }

  StrategyFactory<T> factory(SpecText text) {
    Map<String, String> values = text.valuesFor(parameters.stream().map(Parameter::name).toList());
    for (Parameter parameter : parameters) {
      String given = values.putIfAbsent(parameter.name(), parameter.defaultValue());
      if (given != null) {
        parameter.check(given);
      }
    }
    return maker.apply(new Arguments(values));
  }
}
