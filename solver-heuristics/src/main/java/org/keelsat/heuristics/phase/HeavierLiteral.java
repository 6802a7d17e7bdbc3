package org.keelsat.heuristics.phase;

import org.keelsat.heuristics.support.ClauseIndex;
import org.keelsat.heuristics.support.ClauseWeight;
import org.keelsat.spi.Literals;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.SearchView;

/**
 * The sign that Jeroslow-Wang or DLIS would give a variable, and at a draw its saved value. One
 * variable's clauses are cheaper to weigh when asked than all are to keep up to date.
 */
final class HeavierLiteral implements PhaseSelector {
  private final SearchView search;
  private final ClauseWeight weight;
  private final ClauseIndex clauses;

  HeavierLiteral(SearchView search, ClauseWeight weight) {
    this.search = search;
    this.weight = weight;
    clauses = new ClauseIndex(search);
  }

  @Override
  public boolean pickValue(int variable) {
    int positive = Literals.of(variable, true);
    long lead = clauses.refresh() ? weigh(positive) - weigh(Literals.not(positive)) : 0;
    return lead == 0 ? search.savedValue(variable) : lead > 0;
  }

  private long weigh(int literal) {
    long sum = 0;
    search.charge(clauses.occurrenceStart(literal + 1) - clauses.occurrenceStart(literal));
    int end = clauses.occurrenceStart(literal + 1);
    for (int at = clauses.occurrenceStart(literal); at < end; at++) {
      sum += weighClause(clauses.clauseAt(at));
    }
    return sum;
  }

  private long weighClause(int clause) {
    int free = 0;
    for (int at = clauses.clauseStart(clause); at < clauses.clauseStart(clause + 1); at++) {
      int value = search.value(clauses.literalAt(at));
      if (value > 0) {
        return 0;
      }
      free += value == 0 ? 1 : 0;
    }
    return weight.of(free);
  }
}
