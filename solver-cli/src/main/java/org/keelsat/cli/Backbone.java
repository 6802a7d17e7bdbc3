package org.keelsat.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Status;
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
  public Outcome ask(Feed feed, Report report) throws IOException {
    feed.refuseIncremental(Main.BACKBONE);
    feed.next();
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
