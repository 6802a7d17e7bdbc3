package org.keelsat.cli.solve;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Status;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;
import org.keelsat.cli.formula.Naming;
import org.keelsat.cli.io.CsvFile;
import org.keelsat.query.Queries;

/** Which literals hold in every model? */
final class Backbone implements Question {
  private final QueryOptions options;
  private final boolean printsNames;
  private final @Nullable CsvFile csv;

  Backbone(QueryOptions options, boolean printsNames, @Nullable CsvFile csv) {
    this.options = options;
    this.printsNames = printsNames;
    this.csv = csv;
  }

  @Override
  public Optional<String> needsOneFormula() {
    return Optional.of("backbone");
  }

  @Override
  public Outcome ask(Feed feed, Report report) throws IOException {
    Naming naming = new Naming(feed.file);
    Queries queries = Queries.of(feed.solver).assuming(naming.assumptions(options.search.assume));
    String over = options.over;
    var backbone = (over == null ? queries : queries.over(naming.variables(over))).backbone();
    int[] forced =
        backbone.partial().orElse(List.of()).stream().mapToInt(Literal::toDimacs).toArray();
    if (csv != null && backbone.isComplete()) {
      csv.add(Stream.of("variable", "name", "value"));
      for (int literal : forced) {
        csv.add(Stream.of(Math.abs(literal), naming.label(Math.abs(literal)), literal > 0 ? 1 : 0));
      }
      csv.commit();
    }
    if (backbone.partial().isEmpty()) {
      return Outcome.of(Status.UNSATISFIABLE, Status.UNSATISFIABLE.name(), null);
    }
    report.found(forced.length, naming.lines('b', forced, printsNames));
    return backbone.isComplete()
        ? Outcome.exactly(Status.SATISFIABLE, forced.length)
        : Outcome.STOPPED;
  }
}
