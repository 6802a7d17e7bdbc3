package org.keelsat.count.names;

import static org.keelsat.spi.Literals.variable;

import java.util.Map;
import java.util.Optional;

/** Variables and their names, one to one. */
public final class NameTable {
  private final Map<Integer, String> names;
  private final Map<String, Integer> variables;

  NameTable(Map<Integer, String> names, Map<String, Integer> variables) {
    this.names = names;
    this.variables = variables;
  }

  public Optional<String> name(int variable) {
    return Optional.ofNullable(names.get(variable));
  }

  public Optional<Integer> variable(String name) {
    return Optional.ofNullable(variables.get(name));
  }
}
