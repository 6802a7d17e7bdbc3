package org.keelsat.cli;

import java.io.IOException;
import org.keelsat.SolverConfig;
import org.keelsat.heuristics.selector.Selector;

/** A question whose solver a selector configures, once the formula is read. */
record Selecting(Selector selector, Question question) implements Question {
  @Override
  public SolverConfig configure(SolverConfig given, ReadAhead reader, Report report)
      throws IOException {
    ReadAhead.Query formula = reader.isIncremental() ? null : reader.peek();
    if (formula == null) {
      return given;
    }
    Selector.Choice choice = selector.choose(formula.clauses);
    report.comment("selected " + choice);
    return choice.applyTo(given.toBuilder()).build();
  }

  @Override
  public Outcome ask(Feed feed, Report report) throws IOException {
    feed.refuseIncremental("--selector");
    return question.ask(feed, report);
  }

  @Override
  public String cutShort(long found) {
    return question.cutShort(found);
  }
}
