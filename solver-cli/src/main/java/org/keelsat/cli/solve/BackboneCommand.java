package org.keelsat.cli.solve;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.keelsat.cli.io.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The arguments of {@code keelsat backbone}. */
@Command(
    name = "backbone",
    description = "Find the literals that hold in every model.",
    footer = {
      "%nExit codes: 10 that is all of them, 20 unsatisfiable, 0 cut short, 1 error.",
      "%nExample:",
      "  keelsat backbone a.cnf --assume 3,-7 --over 1-100"
    })
public final class BackboneCommand implements Callable<Integer> {
  private final Console console;

  @Mixin QueryOptions query = new QueryOptions();

  public BackboneCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return query.ask(new Backbone(query.assumptions(), query.variables()), console);
  }
}
