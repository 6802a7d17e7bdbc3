package org.keelsat.core.simplify;

import java.util.Arrays;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;
import org.keelsat.core.util.LiteralSet;

/**
 * Finds clauses that are a product: each of some <em>factors</em>, which are literals, joined with
 * each of some remainders. A row is a clause of the first factor, and stands for its remainder.
 */
final class Grid {
  private static final int LONGEST_CLAUSE = 5;

  /** A remainder that is so much more frequent than the first factor is not worth looking up. */
  private static final int MOST_IMBALANCE = 64;

  private static final int NONE = -1;
  private static final int ALIVE = Integer.MAX_VALUE;

  private final ClauseStore store;
  private final Arena arena;
  private final Occurrences occurrences;

  /** Literals from this one on belong to this round's helpers, which are no factors yet. */
  private final int firstNewLiteral;

  private final IntList factors = new IntList();
  private final IntList rows = new IntList();
  private final IntList liveRows = new IntList();

  /** By row: the number of factors at which it drops out, and where its matches start. */
  private final IntList deaths = new IntList();

  private final IntList rowStarts = new IntList();

  /** By match: a clause that is a row but for one literal, that literal, and the row. */
  private final IntList matchedClauses = new IntList();

  private final IntList matchedLiterals = new IntList();
  private final IntList matchedRows = new IntList();

  /** By match: the one before it with the same literal. */
  private final IntList earlierMatches = new IntList();

  /** The literals that have a match. By literal: its last match, and its live rows. */
  private final IntList candidates = new IntList();

  private final int[] lastMatches;
  private final int[] liveCounts;
  private final LiteralSet marked = new LiteralSet();
  private final IntList clauses = new IntList();

  Grid(ClauseStore store, Occurrences occurrences) {
    this.store = store;
    this.occurrences = occurrences;
    arena = store.arena;
    firstNewLiteral = 2 * store.assignment.variableCount();
    lastMatches = new int[firstNewLiteral];
    liveCounts = new int[firstNewLiteral];
    Arrays.fill(lastMatches, NONE);
  }

  /**
   * Finds a large product with a first factor, and returns how many clauses a helper would save.
   */
  long find(int first, Allowance allowance) {
    clear();
    occurrences.collect(first, clauses);
    for (int i = 0; i < clauses.size() && !allowance.isSpent(); i++) {
      if (arena.size(clauses.get(i)) <= LONGEST_CLAUSE && !arena.isGarbage(clauses.get(i))) {
        addRow(clauses.get(i), first);
      }
    }
    rowStarts.add(matchedClauses.size());
    factors.add(first);
    long bestSaving = 0;
    int bestCount = 1;
    for (int next = bestCandidate(); next != NONE; next = bestCandidate()) {
      addFactor(next);
      long saving = (long) factors.size() * liveRows.size() - factors.size() - liveRows.size();
      if (saving > bestSaving) {
        bestSaving = saving;
        bestCount = factors.size();
      }
    }
    factors.resize(bestCount);
    return bestSaving;
  }

  IntList factors() {
    return factors;
  }

  /** Lists the product's rows, and apart from them its other clauses. */
  void list(IntList productRows, IntList others) {
    productRows.clear();
    others.clear();
    marked.clear();
    for (int i = 0; i < factors.size(); i++) {
      marked.add(factors.get(i));
    }
    for (int row = 0; row < rows.size(); row++) {
      if (deaths.get(row) > factors.size()) {
        productRows.add(rows.get(row));
        for (int match = rowStarts.get(row); match < rowStarts.get(row + 1); match++) {
          if (marked.contains(matchedLiterals.get(match))) {
            others.add(matchedClauses.get(match));
          }
        }
      }
    }
  }

  private void clear() {
    while (!candidates.isEmpty()) {
      int literal = candidates.pop();
      lastMatches[literal] = NONE;
      liveCounts[literal] = 0;
    }
    marked.reserve(store.assignment.variableCount());
    factors.clear();
    rows.clear();
    liveRows.clear();
    deaths.clear();
    rowStarts.clear();
    matchedClauses.clear();
    matchedLiterals.clear();
    matchedRows.clear();
    earlierMatches.clear();
  }

  private void addRow(int clause, int first) {
    liveRows.add(rows.size());
    rows.add(clause);
    deaths.add(ALIVE);
    rowStarts.add(matchedClauses.size());
    marked.clear();
    int rarest = NONE;
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      if (literal != first) {
        marked.add(literal);
        boolean rarer = rarest == NONE || occurrences.count(literal) < occurrences.count(rarest);
        rarest = rarer ? literal : rarest;
      }
    }
    ListPool lists = occurrences.lists();
    if (occurrences.count(rarest) > (long) MOST_IMBALANCE * occurrences.count(first)) {
      return;
    }
    store.counters.ticks += 2 + lists.size(rarest) / 2;
    int signature = arena.signature(clause);
    for (int at = lists.start(rarest); at < lists.end(rarest); at++) {
      int other = lists.at(at);
      if (arena.size(other) == arena.size(clause)
          && Integer.bitCount(signature & ~arena.signature(other)) < 2
          && other != clause
          && !arena.isGarbage(other)) {
        match(other, first);
      }
    }
  }

  /** A second copy of a row or of a match would count twice, so it is deleted. */
  private void match(int clause, int first) {
    int odd = NONE;
    for (int index = 0; index < arena.size(clause); index++) {
      if (!marked.contains(arena.literal(clause, index))) {
        if (odd != NONE) {
          return;
        }
        odd = arena.literal(clause, index);
      }
    }
    if (odd >= firstNewLiteral || odd == (first ^ 1)) {
      return;
    } else if (odd == first || lastMatches[odd] >= rowStarts.get(rows.size() - 1)) {
      occurrences.delete(clause);
      return;
    } else if (lastMatches[odd] == NONE) {
      candidates.add(odd);
    }
    earlierMatches.add(lastMatches[odd]);
    lastMatches[odd] = matchedClauses.size();
    liveCounts[odd]++;
    matchedClauses.add(clause);
    matchedLiterals.add(odd);
    matchedRows.add(rows.size() - 1);
  }

  /** Returns the literal that keeps the most rows, two at least, and of those the most frequent. */
  private int bestCandidate() {
    store.counters.ticks += candidates.size() / 4;
    int best = NONE;
    long bestRank = 2L << Integer.SIZE;
    for (int i = 0; i < candidates.size(); i++) {
      int literal = candidates.get(i);
      long rank = (long) liveCounts[literal] << Integer.SIZE | occurrences.count(literal);
      if (rank > bestRank) {
        best = literal;
        bestRank = rank;
      }
    }
    return best;
  }

  private void addFactor(int literal) {
    factors.add(literal);
    for (int i = 0; i < liveRows.size(); i++) {
      deaths.set(liveRows.get(i), factors.size());
    }
    for (int match = lastMatches[literal]; match != NONE; match = earlierMatches.get(match)) {
      if (deaths.get(matchedRows.get(match)) == factors.size()) {
        deaths.set(matchedRows.get(match), ALIVE);
      }
    }
    store.counters.ticks += liveRows.size() / 2;
    int kept = 0;
    for (int i = 0; i < liveRows.size(); i++) {
      int row = liveRows.get(i);
      if (deaths.get(row) == ALIVE) {
        liveRows.set(kept++, row);
      } else {
        for (int match = rowStarts.get(row); match < rowStarts.get(row + 1); match++) {
          liveCounts[matchedLiterals.get(match)]--;
        }
      }
    }
    liveRows.resize(kept);
    liveCounts[literal] = 0;
  }
}
