package org.keelsat.cli.solve;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Status;
import org.keelsat.cli.answer.InputClauses;
import org.keelsat.cli.answer.LiteralLines;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;
import org.keelsat.cli.formula.ProjectionLines;
import org.keelsat.cli.options.NumberLists;
import org.keelsat.query.Queries;

/** Which models are there, or how many? */
final class Enumeration implements Question {
  private final int[] assumptions;
  private final int @Nullable [] over;
  private final long limit;
  private final boolean onlyCounted;

  Enumeration(int[] assumptions, int @Nullable [] over, long limit, boolean onlyCounted) {
    this.assumptions = assumptions;
    this.over = over;
    this.limit = limit;
    this.onlyCounted = onlyCounted;
  }

  @Override
  public Optional<String> needsOneFormula() {
    return Optional.of("models");
  }

  @Override
  public Outcome ask(Feed feed, Report report) throws IOException {
    int[] projection = over != null ? over : ProjectionLines.of(feed.file);
    if (over == null && projection != null) {
      report.comment("projected onto the " + projection.length + " variables in the comments");
    }
    int[] variables = projection != null ? projection : allVariables(feed);
    Visitor visitor = new Visitor(feed, report, variables, projection != null);
    Queries queries = Queries.of(feed.solver).assuming(assumptions).over(variables);
    if (!queries.forEachModel(visitor).isComplete() || !visitor.goesOn) {
      return Outcome.STOPPED;
    }
    return Outcome.exactly(
        visitor.count > 0 ? Status.SATISFIABLE : Status.UNSATISFIABLE, visitor.count);
  }

  private int[] allVariables(Feed feed) {
    int declared = feed.clauses.declaredVariables();
    if (declared > NumberLists.MOST_VARIABLES) {
      throw new IllegalArgumentException(
          "%s: the header declares %s variables; beyond %s, choose some with --over"
              .formatted(feed.file.source(), declared, NumberLists.MOST_VARIABLES));
    }
    return feed.clauses.variables(declared, assumptions);
  }

  private final class Visitor implements Predicate<Model> {
    private final Feed feed;
    private final Report report;
    private final int[] variables;
    private final boolean projected;
    private long count;
    private boolean goesOn = true;

    Visitor(Feed feed, Report report, int[] variables, boolean projected) {
      this.feed = feed;
      this.report = report;
      this.variables = variables;
      this.projected = projected;
    }

    @Override
    public boolean test(Model model) {
      goesOn = onlyCounted ? report.found(1, null) : show(model);
      if (goesOn && ++count == limit) {
        report.stopped("the limit of models is reached");
        goesOn = false;
      }
      return goesOn;
    }

    private boolean show(Model model) {
      int[] values = InputClauses.values(model, variables);
      if (!projected) {
        feed.clauses.check(model, assumptions);
      } else if (!checkExtension(values)) {
        return false;
      }
      return report.found(1, new LiteralLines('v', values));
    }

    /** Clauses can be held only against a whole model. Returns false if it was interrupted. */
    private boolean checkExtension(int[] values) {
      int[] required =
          IntStream.concat(Arrays.stream(assumptions), Arrays.stream(values)).toArray();
      Result whole = feed.solver.solve(required);
      if (whole.isUnsatisfiable()) {
        throw feed.clauses.wrongModel("no whole model extends it");
      } else if (whole.isSatisfiable()) {
        feed.clauses.check(whole.model(), required);
      }
      return whole.isSatisfiable();
    }
  }
}
