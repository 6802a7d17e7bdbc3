package org.keelsat.core.session;

import java.util.HashSet;
import java.util.Set;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;

/**
 * The user's hints on their way to the engine. A hint declares no variable, so it waits here, in
 * the user's numbers, until a solve finds all of its variables named.
 */
final class WaitingHints {
  private final Engine engine;
  private final UserVariables users;

  /** Each as the depth of its scope, its size, its literals and its size, by ascending depth. */
  private final IntList words = new IntList();

  private final IntList externals = new IntList();

  /** The hints before this index have been found waiting, with this many variables there. */
  private int checked;

  private int checkedVariables;

  /** For each of those, one variable that it waits for. */
  private final Set<Integer> awaited = new HashSet<>();

  WaitingHints(Engine engine, UserVariables users) {
    this.engine = engine;
    this.users = users;
  }

  void add(int[] clause, int depth) {
    words.add(depth);
    words.add(clause.length);
    words.addAll(clause, 0, clause.length);
    words.add(clause.length);
  }

  /** Drops the hints of scopes deeper than this, here and in the engine. */
  void dropDeeperThan(int depth) {
    int end = words.size();
    while (end > 0 && words.get(previous(end)) > depth) {
      end = previous(end);
    }
    words.resize(end);
    checked = Math.min(checked, end);
    engine.dropHintsDeeperThan(depth);
  }

  void copyFrom(WaitingHints other) {
    words.addAll(other.words.array(), 0, other.words.size());
    engine.copyHintsFrom(other.engine);
  }

  /** Hands the engine the hints whose variables are all there. */
  void deliver() {
    int variables = engine.store.variables.externalCount();
    int kept = hasAwaitedArrived() ? 0 : checked;
    if (kept == 0) {
      awaited.clear();
    }
    for (int at = kept; at < words.size(); ) {
      int next = next(at);
      if (translate(at)) {
        engine.hint(externals, words.get(at));
      } else {
        System.arraycopy(words.array(), at, words.array(), kept, next - at);
        kept += next - at;
      }
      at = next;
    }
    words.resize(kept);
    checked = kept;
    checkedVariables = variables;
  }

  private boolean hasAwaitedArrived() {
    Variables variables = engine.store.variables;
    for (int external = checkedVariables;
        checked > 0 && external < variables.externalCount();
        external++) {
      if (awaited.contains(variables.userNumber(external))) {
        return true;
      }
    }
    return false;
  }

  private boolean translate(int hint) {
    externals.clear();
    for (int at = hint + 2; at < next(hint) - 1; at++) {
      int external = users.index().find(Math.abs(words.get(at)));
      if (external < 0) {
        awaited.add(Math.abs(words.get(at)));
        return false;
      }
      externals.add(2 * external + (words.get(at) >>> 31));
    }
    return true;
  }

  private int next(int hint) {
    return hint + 3 + words.get(hint + 1);
  }

  private int previous(int hint) {
    return hint - 3 - words.get(hint - 1);
  }
}
