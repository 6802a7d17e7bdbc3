package org.keelsat.cli.solve;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.keelsat.cli.formula.Naming;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.CsvFile;
import org.keelsat.cli.options.NameOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The arguments of {@code keelsat backbone}. */
@Command(
    name = "backbone",
    description = "Find the literals that hold in every model.",
    footer = {
      "%nExit codes: 10 that is all of them, 20 unsatisfiable, 0 cut short, 1 error.",
      "--assume and --over also take the names in the file's comments.",
      "%nExample:",
      "  keelsat backbone a.cnf --assume 3,-7 --over 1-100"
    })
public final class BackboneCommand implements Callable<Integer> {
  private final Console console;

  @Mixin QueryOptions query = new QueryOptions();
  @Mixin NameOptions names = new NameOptions();

  public BackboneCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Naming.checkNumbers(query.search.assume, query.over);
    try (CsvFile csv = CsvFile.open(names.csv, query.file)) {
      return query.ask(new Backbone(query, names.printsNames, csv), console);
    }
  }
}
