package org.keelsat.core.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.session.Scope.Mark;
import org.keelsat.core.session.Scope.Token;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.util.IntList;

/**
 * The clauses as given, and the scopes that they belong to.
 *
 * <p>A scope has a <em>selector</em>: a helper that every solve assumes, and whose negation is in
 * each of the scope's clauses, and so in all that is learned from them. Popping fixes the scope's
 * helpers to false, the selector first. Once compaction has dropped them, they are used again.
 * {@link Owners} do the same for clauses that are taken back in any order.
 */
final class Scopes {
  /** The scope of what is added outside all others. */
  private static final Object OUTERMOST = new Object();

  private static final int LEAST_REMOVED_WORDS = 256;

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

  private final HelperPool pool;
  private final Owners owners = new Owners();

  /**
   * The open scopes' helpers that have no owner, all that have one, and the switches among those.
   */
  private final IntList helpers = new IntList();

  private final IntList owned = new IntList();
  private final IntList switches = new IntList();

  /** About how much of these lists belongs to removed owners. */
  private long removedWords;

  private int removedSwitches;
  private @Nullable UnitClosure closure;
  private long revision;
  private long generation;
  private boolean untouched = true;
  private int intactWords = Integer.MAX_VALUE;

  Scopes(Engine engine, UserVariables users) {
    this.engine = engine;
    this.users = users;
    held = new HeldFormulas(users);

    store = engine.store;
    pool = new HelperPool(store, this::renew);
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
    return pool.retired;
  }

  IntList spare() {
    return pool.spare;
  }

  /** Changes when helpers get a new meaning, or clauses are dropped from the middle of the list. */
  long generation() {
    return generation;
  }

  /** Tells whether no clause, scope or other constraint has ever been added. */
  boolean isUntouched() {
    return revision == 0 && untouched;
  }

  /** Notes a new constraint, and the words that it takes beside any clauses. */
  void noteConstraint(int owner, int words) {
    revision += owner == Owners.NONE || owners.isSwitch(owner) ? 1 : 0;
    untouched = false;
    if (owner != Owners.NONE) {
      owners.charge(owner, words);
    }
  }

  /** Returns the innermost scope's selector as an external literal, or -1. */
  int selector() {
    return open.isEmpty() ? -1 : open.get(open.size() - 1).selector;
  }

  Object current() {
    return open.isEmpty() ? OUTERMOST : open.get(open.size() - 1).token;
  }

  boolean isOpen(Object candidate) {
    if (candidate instanceof Token token) {
      return token.index < open.size() && open.get(token.index).token.equals(token);
    }
    return candidate.equals(OUTERMOST);
  }

  /** Adds a clause of external literals to the innermost scope. It appends to the list. */
  void add(IntList clause, int owner) {
    noteConstraint(owner, 0);
    addImplied(clause, owner);
  }

  /** Does the same with a part of a sum's encoding, which is no change of the formula. */
  void addImplied(IntList clause, int owner) {
    if (owner != Owners.NONE) {
      clause.add(2 * owner + 1);
      owners.charge(owner, clause.size() + 1);
    }
    if (!open.isEmpty()) {
      clause.add(unlessSelected());
    }
    int from = clauses.size();
    record(clause);
    engine.addAll(clauses.array(), from, clauses.size());
  }

  /** Lists a clause as given, without passing it to the engine. */
  void record(IntList clause) {
    clauses.add(clause.size());
    clauses.addAll(clause);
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

  /** Returns the positive literal of a new helper, which goes with its scope and with any owner. */
  int newHelper(int owner) {
    int helper = pool.take();
    if (owner != Owners.NONE) {
      owners.enter(helper, owner);
      owned.add(helper);
    } else if (!open.isEmpty()) {
      helpers.add(helper);
    }
    return 2 * helper;
  }

  /** Returns the variable of a new helper that only encodes a count or a sum. */
  int newEncodingHelper(int owner) {
    int helper = newHelper(owner) >> 1;
    pool.encoding.set(helper);
    return helper;
  }

  boolean isEncoding(int variable) {
    return pool.encoding.get(variable);
  }

  /** Returns a new owner that no solve assumes unasked. */
  int newGuard() {
    int guard = pool.take();
    owners.enter(guard, guard);
    owned.add(guard);
    return guard;
  }

  int newSwitch() {
    revision++;
    int owner = newGuard();
    owners.makeSwitch(owner);
    switches.add(owner);
    return owner;
  }

  void setSwitch(int owner, boolean on) {
    revision += isOn(owner) == on ? 0 : 1;
    owners.setOn(owner, on);
  }

  boolean isOn(int owner) {
    return owners.isOn(owner);
  }

  /**
   * Switches an owner's clauses off for good. They are dropped once enough of them have gathered.
   */
  void remove(int owner) {
    removedWords += owners.remove(owner);
    if (owners.isSwitch(owner)) {
      revision++;
      if (2 * ++removedSwitches > switches.size()) {
        removedSwitches = 0;
        filter(switches, Mark.SWITCHES, at -> owners.isRemoved(switches.get(at)));
      }
    }
    int[] unit = {1, 2 * owner + 1};
    engine.addAll(unit, 0, unit.length);
    if (store.proof.isOn()) {
      clauses.addAll(unit, 0, unit.length);
    } else if (removedWords > words() / 4 + LEAST_REMOVED_WORDS) {
      dropRemoved();
    }
  }

  /** Drops the clauses and helpers of the removed owners, unless a proof needs them. */
  void dropRemoved() {
    if (removedWords == 0 || store.proof.isOn()) {
      return;
    }
    removedWords = 0;
    removedSwitches = 0;
    IntList orphans = new IntList();
    filter(switches, Mark.SWITCHES, at -> owners.isRemoved(switches.get(at)));
    filter(owned, Mark.OWNED, at -> collectIfOrphan(owned.get(at), orphans));
    store.counters.count(
        Counter.POPPED_CLAUSES, filter(clauses, Mark.CLAUSES, this::hasRemovedOwner));
    IntList units = new IntList();
    appendFalsities(orphans, 0, units);
    engine.addAll(units.array(), 0, units.size());
    retire(orphans, 0);
    renew();
  }

  /** Replaces a list by the selectors, and by the switches too if wanted. */
  void listAssumptions(IntList assumptions, boolean withSwitches) {
    assumptions.clear();
    for (int i = 0; i < open.size(); i++) {
      assumptions.add(open.get(i).selector);
    }
    if (withSwitches) {
      appendSwitches(assumptions);
    }
  }

  void appendSwitches(IntList literals) {
    for (int i = 0; i < switches.size(); i++) {
      int owner = switches.get(i);
      if (!owners.isRemoved(owner)) {
        literals.add(2 * owner + (isOn(owner) ? 0 : 1));
      }
    }
  }

  void push() {
    revision++;
    int selector = pool.take();
    Scope scope = new Scope(new Token(open.size()), 2 * selector);
    scope.marks.put(Mark.CLAUSES, held.words() + clauses.size());
    scope.marks.put(Mark.HELPERS, helpers.size());
    scope.marks.put(Mark.OWNED, owned.size());
    scope.marks.put(Mark.SWITCHES, switches.size());
    open.add(scope);
    helpers.add(selector);
  }

  void pop() {
    Scope scope = open.remove(open.size() - 1);
    int start = scope.mark(Mark.CLAUSES);
    revision++;
    int units = clauses.size();
    appendFalsities(helpers, scope.mark(Mark.HELPERS), clauses);
    appendFalsities(owned, scope.mark(Mark.OWNED), clauses);
    engine.addAll(clauses.array(), units, clauses.size());
    for (int at = start - held.words(); at < clauses.size(); at += clauses.get(at) + 1) {
      store.counters.count(Counter.POPPED_CLAUSES);
    }
    if (!store.proof.isOn()) {
      if (closure != null) {
        closure.forgetFrom(start, clauses());
      }
      clauses.resize(start - held.words());
      intactWords = Math.min(intactWords, start);
      retire(helpers, scope.mark(Mark.HELPERS));
      retire(owned, scope.mark(Mark.OWNED));
    }
    helpers.resize(scope.mark(Mark.HELPERS));
    owned.resize(scope.mark(Mark.OWNED));
    switches.resize(scope.mark(Mark.SWITCHES));
  }

  /** A closure that is made anew is passed to the consumer first. */
  UnitClosure closure(Consumer<UnitClosure> setUp) {
    if (closure == null) {
      closure = new UnitClosure(store);
      setUp.accept(closure);
    }
    return closure;
  }

  void tellClosure(Consumer<UnitClosure> news) {
    if (closure != null) {
      news.accept(closure);
    }
  }

  /** Takes over another's clauses and scopes; the external variables are there already. */
  void copyFrom(Scopes other) {
    clauses.addAll(other.clauses());
    store.arena.reserve(3L * clauses.size() / 2);
    engine.addAll(clauses.array(), 0, clauses.size());
    revision += other.revision;
    other.open.forEach(scope -> open.add(scope.copy()));
    helpers.addAll(other.helpers);
    owned.addAll(other.owned);
    switches.addAll(other.switches);
    owners.copyFrom(other.owners);
    pool.encoding.or(other.pool.encoding);
    removedWords = other.removedWords;
    pool.retired.addAll(other.pool.retired);
    pool.retired.addAll(other.pool.spare);
    IntList units = new IntList();
    appendFalsities(pool.retired, 0, units);
    engine.addAll(units.array(), 0, units.size());
  }

  private boolean collectIfOrphan(int helper, IntList orphans) {
    if (owners.isOrphan(helper)) {
      orphans.add(helper);
    }
    return owners.isOrphan(helper);
  }

  private boolean hasRemovedOwner(int clause) {
    for (int at = clause + clauses.get(clause); at > clause; at--) {
      if (owners.isRemoved(clauses.get(at) >> 1)) {
        return true;
      }
    }
    return false;
  }

  /** Drops a list's entries by their position, moves the scopes' marks along, and counts them. */
  private int filter(IntList list, Mark mark, IntPredicate dropped) {
    int offset = mark == Mark.CLAUSES ? held.words() : 0;
    int kept = 0;
    int count = 0;
    int at = 0;
    for (int depth = 0; depth <= open.size(); depth++) {
      int end = depth < open.size() ? open.get(depth).mark(mark) - offset : list.size();
      while (at < end) {
        int length = mark == Mark.CLAUSES ? list.get(at) + 1 : 1;
        if (dropped.test(at)) {
          count++;
        } else {
          System.arraycopy(list.array(), at, list.array(), kept, length);
          kept += length;
        }
        at += length;
      }
      if (depth < open.size()) {
        open.get(depth).marks.put(mark, kept + offset);
      }
    }
    list.resize(kept);
    return count;
  }

  private void retire(IntList list, int from) {
    for (int i = from; i < list.size(); i++) {
      owners.forget(list.get(i));
      pool.retired.add(list.get(i));
    }
  }

  private void renew() {
    closure = null;
    generation++;
  }

  /** Appends, for each helper of a list from an index on, the unit that makes it false. */
  private static void appendFalsities(IntList helpers, int from, IntList clauses) {
    for (int i = from; i < helpers.size(); i++) {
      clauses.add(1);
      clauses.add(2 * helpers.get(i) + 1);
    }
  }

  private int unlessSelected() {
    return selector() ^ 1;
  }
}
