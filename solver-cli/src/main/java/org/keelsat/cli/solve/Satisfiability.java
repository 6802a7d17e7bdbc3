package org.keelsat.cli.solve;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Status;
import org.keelsat.cli.answer.InputClauses;
import org.keelsat.cli.answer.LiteralLines;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;
import org.keelsat.cli.formula.FormulaFile;

/** Is there a model? Asked once of a CNF file, and of an iCNF file for each of its queries. */
final class Satisfiability implements Question {
  /** Null without {@code --assume}. */
  private final int @Nullable [] assumed;

  private final boolean asCubes;
  private final boolean printsModel;
  private final boolean checksModel;

  Satisfiability(
      int @Nullable [] assumed, boolean asCubes, boolean printsModel, boolean checksModel) {
    this.asCubes = asCubes;
    this.printsModel = printsModel;
    this.checksModel = checksModel;
    this.assumed = assumed;
  }

  @Override
  public Optional<String> needsOneFormula() {
    return assumed == null ? Optional.empty() : Optional.of("--assume");
  }

  @Override
  public Outcome ask(Feed feed, Report report) throws IOException {
    if (!feed.file.isIncremental()) {
      return solve(feed, assumed != null ? assumed : feed.file.assumptions());
    }
    Status last;
    long number = 0;
    do {
      report.comment("query " + ++number);
      Outcome outcome = solve(feed, feed.file.assumptions());
      last = outcome.status();
      if (last == Status.UNKNOWN || !report.interimAnswer(outcome)) {
        return Outcome.STOPPED;
      }
    } while (!(last == Status.SATISFIABLE && hasCubes(feed.file)) && feed.next());
    return Outcome.of(last, "", null);
  }

  @Override
  public int[] assumptions() {
    return assumed == null ? new int[0] : assumed;
  }

  @Override
  public String cutShort(long found) {
    return Status.UNKNOWN.name();
  }

  /** Cubes split one question, which a model under any of them answers. */
  private boolean hasCubes(FormulaFile file) {
    return asCubes || file.directives().marksCubes();
  }

  private Outcome solve(Feed feed, int[] assumptions) {
    Result result = feed.solver.solve(assumptions);
    LiteralLines lines = null;
    if (result.isSatisfiable()) {
      lines = modelLines(feed.clauses, result.model(), assumptions);
    } else if (!result.isUnsatisfiable()) {
      return Outcome.STOPPED;
    } else if (assumed != null) {
      lines = new LiteralLines('f', result.failedAssumptions());
    }
    return Outcome.of(result.status(), result.status().name(), lines);
  }

  private @Nullable LiteralLines modelLines(InputClauses clauses, Model model, int[] assumptions) {
    if (!printsModel && !checksModel) {
      return null;
    }
    int[] values =
        checksModel
            ? clauses.checkedValues(model, assumptions)
            : clauses.allValues(model, assumptions);
    return printsModel ? new LiteralLines('v', values) : null;
  }
}
