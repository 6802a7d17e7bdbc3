package org.keelsat.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.keelsat.core.search.Theory;
import org.keelsat.core.util.IntList;

/**
 * At most k of some literals hold, if all guards do. Literals are external, of distinct variables.
 */
public final class AtMostTheory implements Theory {
  /** When it propagates. The later, the further its literals lie above their true level. */
  public enum Temper {
    EAGER,
    FITFUL,
    ONLY_CHECKS
  }

  private final int k;
  private final List<Integer> literals;
  private final List<Integer> guards;
  private final Temper temper;
  private final List<Integer> heard = new ArrayList<>();

  /** Every clause that it has given, for a proof checker to take as inputs. */
  public final List<List<Integer>> given = new ArrayList<>();

  public int implications;
  public int explanations;
  public int vetoes;

  public AtMostTheory(int k, List<Integer> literals, List<Integer> guards, Temper temper) {
    this.k = k;
    this.literals = literals;
    this.guards = guards;
    this.temper = temper;
  }

  public IntList observed() {
    IntList observed = new IntList();
    literals.forEach(observed::add);
    guards.forEach(observed::add);
    return observed;
  }

  @Override
  public void onAssign(int literal) {
    assertThat(heard.contains(literal) || heard.contains(literal ^ 1)).isFalse();
    heard.add(literal);
  }

  @Override
  public void onUnassign(int literal) {
    assertThat(heard.remove(heard.size() - 1).intValue()).isEqualTo(literal);
  }

  @Override
  public int propagate() {
    boolean asleep =
        temper == Temper.ONLY_CHECKS || (temper == Temper.FITFUL && heard.size() % 2 == 0);
    if (asleep || !heard.containsAll(guards) || trueLiterals().size() < k) {
      return NOTHING;
    }
    List<Integer> allowed = trueLiterals().subList(0, k);
    for (int literal : literals) {
      if (!allowed.contains(literal) && !heard.contains(literal ^ 1)) {
        implications++;
        return literal ^ 1;
      }
    }
    return NOTHING;
  }

  @Override
  public void explain(int literal, IntList falseLiterals) {
    explanations++;
    List<Integer> clause = againstEarliest(k);
    clause.forEach(falseLiterals::add);
    clause.add(literal);
    given.add(clause);
  }

  @Override
  public boolean accepts(IntList falseClause) {
    assertThat(heard.size()).isEqualTo(literals.size() + guards.size());
    if (!heard.containsAll(guards) || trueLiterals().size() <= k) {
      return true;
    }
    vetoes++;
    List<Integer> clause = againstEarliest(k + 1);
    clause.forEach(falseClause::add);
    given.add(clause);
    return false;
  }

  private List<Integer> trueLiterals() {
    return heard.stream().filter(literals::contains).toList();
  }

  private List<Integer> againstEarliest(int count) {
    List<Integer> clause = new ArrayList<>(guards);
    clause.addAll(trueLiterals().subList(0, count));
    clause.replaceAll(literal -> literal ^ 1);
    return clause;
  }
}
