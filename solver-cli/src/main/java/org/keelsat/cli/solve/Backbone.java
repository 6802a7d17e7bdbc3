package org.keelsat.cli.solve;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Status;
import org.keelsat.cli.answer.LiteralLines;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;
import org.keelsat.query.Queries;

/** Which literals hold in every model? */
final class Backbone implements Question {
  private final int[] assumptions;
  private final int @Nullable [] variables;

  Backbone(int[] assumptions, int @Nullable [] variables) {
    this.assumptions = assumptions;
    this.variables = variables;
  }

  @Override
  public Optional<String> needsOneFormula() {
    return Optional.of("backbone");
  }

  @Override
  public Outcome ask(Feed feed, Report report) {
    Queries queries = Queries.of(feed.solver).assuming(assumptions);
    var backbone = (variables == null ? queries : queries.over(variables)).backbone();
    List<Literal> forced = backbone.partial().orElse(null);
    if (forced == null) {
      return Outcome.of(Status.UNSATISFIABLE, Status.UNSATISFIABLE.name(), null);
    }
    report.found(forced.size(), new LiteralLines('b', forced));
    return backbone.isComplete()
        ? Outcome.exactly(Status.SATISFIABLE, forced.size())
        : Outcome.STOPPED;
  }
}
