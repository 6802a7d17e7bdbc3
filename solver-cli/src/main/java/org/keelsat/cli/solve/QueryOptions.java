package org.keelsat.cli.solve;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.options.NumberLists;
import org.keelsat.cli.options.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of the commands that ask about all of one formula's models. */
@Command(
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class QueryOptions {
  @Parameters(paramLabel = "FILE", description = "DIMACS CNF; - is standard input.")
  String file = "";

  @Option(
      names = "--over",
      paramLabel = "VARIABLES",
      description = "Ask about these variables only, as in 3,7-9.")
  @Nullable String over;

  @Mixin SearchOptions search = new SearchOptions();

  int[] assumptions() {
    return NumberLists.assumptions(search.assume);
  }

  int @Nullable [] variables() {
    return over == null ? null : NumberLists.variables(over);
  }

  int ask(Question question, Console console) throws IOException {
    SolveRequest request =
        search.request(List.of(file), question, null, null, ProofKind.TEXT, null);
    return new SolveRun(request, console).run();
  }
}
