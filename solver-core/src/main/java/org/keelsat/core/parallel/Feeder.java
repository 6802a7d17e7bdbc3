package org.keelsat.core.parallel;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.engine.Inheritance;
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
  private int rows;

  /** Null once the engine has it all. It stands for the words and retired variables so far. */
  private @Nullable Inheritance inheritance;

  private int inheritedWords;

  /** An inheritance must be of the running call. */
  Feeder(Given given, Variables original, Engine engine, @Nullable Inheritance inheritance) {
    this.given = given;
    this.original = original;
    this.engine = engine;
    this.inheritance = inheritance;
    if (inheritance != null) {
      words = given.clauses().size();
      retired = given.retired().size();
    }
  }

  /** Notes that the clauses from this word on have been replaced. */
  void rewindTo(int intactWords) {
    words = Math.min(words, intactWords);
  }

  /** Tells whether the engine has everything now. The next call goes on where this one stopped. */
  boolean feed() {
    while (!engine.store.budget.poll()) {
      if (!addVariables() && !addInherited() && !addRetired() && !addClauses() && !addRow()) {
        return true;
      }
    }
    return false;
  }

  private boolean addVariables() {
    int first = engine.store.variables.externalCount();
    int end = Math.min(original.externalCount(), first + PART);
    for (int external = first; external < end; external++) {
      if (inheritance != null && external < inheritance.variableCount()) {
        inheritance.passVariable(engine.store, original.userNumber(external));
      } else {
        engine.store.addVariable(original.userNumber(external));
      }
    }
    return first < end;
  }

  private boolean addInherited() {
    if (inheritance == null) {
      return false;
    } else if (inheritedWords < inheritance.words()) {
      inheritedWords = inheritance.passClauses(engine, inheritedWords, PART);
    } else {
      inheritance.passEliminated(engine.store);
      inheritance = null;
    }
    return true;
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

  private boolean addRow() {
    if (rows == given.rows().size()) {
      return false;
    }
    engine.addRow(given.rows().get(rows++));
    return true;
  }

  private boolean addClauses() {
    int from = words;
    words = engine.addPart(given.clauses(), from, PART);
    return from < words;
  }
}
