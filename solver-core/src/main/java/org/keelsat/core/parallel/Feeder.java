package org.keelsat.core.parallel;

import org.keelsat.core.engine.Engine;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;

/**
 * Brings one worker's engine up to date with the problem, in parts that a halt can come between.
 */
final class Feeder {
  private static final int PART = 1 << 16;

  private final Given given;
  private final Variables original;
  private final Engine engine;
  private int words;
  private int retired;

  Feeder(Given given, Variables original, Engine engine) {
    this.given = given;
    this.original = original;
    this.engine = engine;
  }

  /** Notes that the clauses from this word on have been replaced. */
  void rewindTo(int intactWords) {
    words = Math.min(words, intactWords);
  }

  /** Tells whether the engine has everything now. The next call goes on where this one stopped. */
  boolean feed() {
    while (!engine.formula.budget.poll()) {
      if (!addVariables() && !addRetired() && !addClauses()) {
        return true;
      }
    }
    return false;
  }

  private boolean addVariables() {
    int first = engine.formula.variables.externalCount();
    int end = Math.min(original.externalCount(), first + PART);
    for (int external = first; external < end; external++) {
      engine.formula.addVariable(original.userNumber(external));
    }
    return first < end;
  }

  private boolean addRetired() {
    IntList units = new IntList();
    while (retired < given.retired().size() && units.size() < PART) {
      units.add(1);
      units.add(2 * given.retired().get(retired++) + 1);
    }
    engine.addAll(units.array(), 0, units.size());
    return !units.isEmpty();
  }

  private boolean addClauses() {
    IntList clauses = given.clauses();
    int from = words;
    while (words < clauses.size() && words - from < PART) {
      words += clauses.get(words) + 1;
    }
    engine.addAll(clauses.array(), from, words);
    return from < words;
  }
}
