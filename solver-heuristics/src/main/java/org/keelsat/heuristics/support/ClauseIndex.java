package org.keelsat.heuristics.support;

import java.util.Arrays;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.SearchView;

/** A copy of the clauses, whatever their values, with the clauses of each literal. */
public final class ClauseIndex extends ClauseScan {
  private int[] literals = {};
  private int[] clauseStarts = {0};
  private int clauseCount;
  private int[] occurrences = {};
  private int[] occurrenceStarts = {};

  public ClauseIndex(SearchView search) {
    super(search);
  }

  public int clauseCount() {
    return clauseCount;
  }

  /** A clause's literals end where those of the next start. */
  public int clauseStart(int clause) {
    return clauseStarts[clause];
  }

  public int literalAt(int position) {
    return literals[position];
  }

  /** A literal's occurrences end where those of the next start. */
  public int occurrenceStart(int literal) {
    return occurrenceStarts[literal];
  }

  public int clauseAt(int occurrence) {
    return occurrences[occurrence];
  }

  @Override
  protected void begin() {
    clauseCount = 0;
    occurrenceStarts = new int[2 * search.variableCount() + 1];
  }

  @Override
  protected void visit(IntSlice clause) {
    int start = clauseStarts[clauseCount++];
    literals = withRoom(literals, start + clause.size());
    clauseStarts = withRoom(clauseStarts, clauseCount + 1);
    clauseStarts[clauseCount] = start + clause.size();
    for (int i = 0; i < clause.size(); i++) {
      literals[start + i] = clause.get(i);
      occurrenceStarts[clause.get(i)]++;
    }
  }

  @Override
  protected void finish() {
    int total = 0;
    for (int literal = 0; literal < occurrenceStarts.length; literal++) {
      total += occurrenceStarts[literal];
      occurrenceStarts[literal] = total;
    }
    occurrences = withRoom(occurrences, total);
    for (int clause = clauseCount - 1; clause >= 0 && !mustStop(); clause--) {
      while (total > clauseStarts[clause]) {
        occurrences[--occurrenceStarts[literals[--total]]] = clause;
      }
    }
  }

  private static int[] withRoom(int[] array, int length) {
    return length <= array.length
        ? array
        : Arrays.copyOf(array, Math.max(length, array.length + array.length / 2));
  }
}
