package org.keelsat.core.session;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;

/**
 * The clauses as given, and the scopes that they belong to.
 *
 * <p>A scope has a <em>selector</em>: a helper that every solve assumes, and whose negation is in
 * each of the scope's clauses, and so in all that is learned from them. Popping fixes the scope's
 * helpers to false, the selector first. Once compaction has dropped them, they are used again.
 */
final class Scopes {
  /** Its index among the open ones, its selector's literal, and the lists' sizes when it began. */
  private record Scope(int index, int selector, int clauses, int helpers, int switches) {}

  /** Reclaiming passes over what is kept for all variables, so it waits for a share of them. */
  private static final int VARIABLES_PER_RETIRED = 64;

  private final Engine engine;
  private final ClauseStore store;
  private final UserVariables users;
  private final HeldFormulas held;

  /**
   * Those after the held ones, each as its size and its external literals. With a proof, nothing is
   * ever taken out.
   */
  private IntList clauses = new IntList(128);

  private final List<Scope> open = new ArrayList<>();

  /** The helpers of the open scopes, the popped ones, and those ready for another use. */
  private final IntList helpers = new IntList();

  private final IntList retired = new IntList();
  private final IntList spare = new IntList();
  private final IntList switches = new IntList();

  private @Nullable UnitClosure closure;
  private long revision;
  private long compactionsSeen;
  private long reclaims;
  private int intactWords = Integer.MAX_VALUE;

  Scopes(Engine engine, UserVariables users) {
    this.engine = engine;
    this.users = users;
    held = new HeldFormulas(users);

    store = engine.store;
  }

  long revision() {
    return revision;
  }

  int depth() {
    return open.size();
  }

  /** Returns all clauses. Only while no formula is held may several threads ask. */
  IntList clauses() {
    if (held.words() > 0) {
      clauses = held.releaseBefore(clauses);
    }
    return clauses;
  }

  /** Returns the size of {@link #clauses}, and lets a held formula stay so. */
  long words() {
    return (long) held.words() + clauses.size();
  }

  /** Returns the least size that the clauses have had after a pop since this was last asked. */
  int takeIntactWords() {
    int intact = intactWords;
    intactWords = Integer.MAX_VALUE;
    return intact;
  }

  IntList retired() {
    return retired;
  }

  IntList spare() {
    return spare;
  }

  /** Counts the times that retired helpers were freed for another use. */
  long reclaims() {
    return reclaims;
  }

  IntList switches() {
    return switches;
  }

  Object current() {
    return open.isEmpty() ? this : open.get(open.size() - 1);
  }

  boolean isOpen(Object candidate) {
    if (candidate instanceof Scope scope) {
      // A later scope may equal a popped one in every field.
      return scope.index < open.size() && open.get(scope.index) == candidate;
    }
    return candidate == this;
  }

  /** Adds a clause of external literals to the innermost scope. It appends to the list. */
  void add(IntList clause) {
    if (!open.isEmpty()) {
      clause.add(unlessSelected());
    }
    revision++;
    int from = clauses.size();
    clauses.add(clause.size());
    clauses.addAll(clause.array(), 0, clause.size());
    engine.addAll(clauses.array(), from, clauses.size());
  }

  /** Adds a formula of the user's to the innermost scope. */
  void load(int[] dimacs, int[] starts, boolean mayHold) {
    int count = starts.length - 1;
    if (count == 0) {
      return;
    }
    revision += count;
    store.arena.reserveClauses(count, dimacs.length + (open.isEmpty() ? 0L : count));
    FormulaParts parts = new FormulaParts(users, dimacs, starts);
    if (mayHold && clauses.isEmpty() && open.isEmpty() && held.hasRoomFor(dimacs, starts)) {
      held.add(dimacs, starts);
      while (parts.next()) {
        parts.addTo(engine);
      }
      return;
    }
    clauses.reserve(clauses.size() + (open.isEmpty() ? 1L : 2L) * count + dimacs.length);
    while (parts.next()) {
      int from = clauses.size();
      parts.appendTo(clauses, open.isEmpty() ? FormulaParts.NO_EXTRA : unlessSelected());
      engine.addAll(clauses.array(), from, clauses.size());
    }
  }

  /** Returns the positive literal of a new helper. */
  int newHelper() {
    int helper = unusedHelper();
    if (!open.isEmpty()) {
      helpers.add(helper);
    }
    return 2 * helper;
  }

  int newSwitch() {
    revision++;
    int literal = newHelper();
    switches.add(literal);
    return literal;
  }

  /** Replaces a list by the selectors, and by the switches too if wanted. */
  void listAssumptions(IntList assumptions, boolean withSwitches) {
    assumptions.clear();
    for (int i = 0; i < open.size(); i++) {
      assumptions.add(open.get(i).selector);
    }
    if (withSwitches) {
      assumptions.addAll(switches.array(), 0, switches.size());
    }
  }

  void push() {
    revision++;
    int selector = unusedHelper();
    open.add(
        new Scope(
            open.size(),
            2 * selector,
            held.words() + clauses.size(),
            helpers.size(),
            switches.size()));
    helpers.add(selector);
  }

  void pop() {
    Scope scope = open.remove(open.size() - 1);
    revision++;
    int units = clauses.size();
    appendFalsities(helpers, scope.helpers, clauses);
    engine.addAll(clauses.array(), units, clauses.size());
    for (int at = scope.clauses - held.words(); at < clauses.size(); at += clauses.get(at) + 1) {
      store.counters.count(Counter.POPPED_CLAUSES);
    }
    if (!store.proof.isOn()) {
      if (closure != null) {
        closure.forgetFrom(scope.clauses, clauses());
      }
      clauses.resize(scope.clauses - held.words());
      intactWords = Math.min(intactWords, scope.clauses);
      retired.addAll(helpers.array(), scope.helpers, helpers.size() - scope.helpers);
    }
    helpers.resize(scope.helpers);
    switches.resize(scope.switches);
  }

  UnitClosure closure() {
    if (closure == null) {
      closure = new UnitClosure(store);
    }
    return closure;
  }

  /** Takes over another's clauses and scopes; the external variables are there already. */
  void copyFrom(Scopes other) {
    IntList given = other.clauses();
    clauses.addAll(given.array(), 0, given.size());
    store.arena.reserve(3L * clauses.size() / 2);
    engine.addAll(clauses.array(), 0, clauses.size());
    revision += other.revision;
    open.addAll(other.open);
    helpers.addAll(other.helpers.array(), 0, other.helpers.size());
    switches.addAll(other.switches.array(), 0, other.switches.size());
    retired.addAll(other.retired.array(), 0, other.retired.size());
    retired.addAll(other.spare.array(), 0, other.spare.size());
    IntList units = new IntList();
    appendFalsities(retired, 0, units);
    engine.addAll(units.array(), 0, units.size());
  }

  /** Appends, for each helper of a list from an index on, the unit that makes it false. */
  private static void appendFalsities(IntList helpers, int from, IntList clauses) {
    for (int i = from; i < helpers.size(); i++) {
      clauses.add(1);
      clauses.add(2 * helpers.get(i) + 1);
    }
  }

  private int unlessSelected() {
    return open.get(open.size() - 1).selector ^ 1;
  }

  private int unusedHelper() {
    if (spare.isEmpty()
        && compactionsSeen != store.counters.get(Counter.COMPACTIONS)
        && retired.size() >= store.variables.externalCount() / VARIABLES_PER_RETIRED) {
      reclaim();
    }
    if (spare.isEmpty()) {
      return store.addVariable(Variables.HELPER);
    }
    int helper = spare.pop();
    store.activate(helper);
    return helper;
  }

  /** Frees the popped helpers that compaction has dropped, by forgetting them everywhere else. */
  private void reclaim() {
    compactionsSeen = store.counters.get(Counter.COMPACTIONS);
    int kept = 0;
    for (int i = 0; i < retired.size(); i++) {
      if (store.variables.internal(retired.get(i)) == Variables.FIXED) {
        spare.add(retired.get(i));
      } else {
        retired.set(kept++, retired.get(i));
      }
    }
    retired.resize(kept);
    if (!spare.isEmpty()) {
      store.eliminated.dropFixedVariables(store.variables);
      closure = null;
      reclaims++;
    }
  }
}
