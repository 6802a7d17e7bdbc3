package org.keelsat.core.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Counter;
import org.keelsat.core.sums.Row;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.Tunable;
import org.keelsat.internal.encode.Encoding;
import org.keelsat.internal.kernel.Inequality;
import org.keelsat.internal.kernel.Kernel;

/**
 * The counts and sums as given. Each is either <em>encoded</em>, as clauses among the given ones,
 * or <em>native</em>, as a row of the engine's. A small one is encoded at once, and another once it
 * has cost more than its clauses would (Abío, Nieuwenhuis, Oliveras, Rodríguez-Carbonell and
 * Stuckey 2013). Those clauses join the innermost scope, and if that is popped, the sum is native
 * again.
 */
final class GivenSums {
  private static final double MOST_LATE_CLAUSES = 1_000_000;

  static final class Entry {
    final Inequality sum;
    final Row row;
    final int depth;

    /** The external literal of its scope's selector, or -1. */
    final int selector;

    /** Whether the clauses miss some of the literals that it forces, or may come and go. */
    final boolean needsRow;

    /** The clauses that it would take, which is infinite if they would never pay. */
    final double cost;

    /** Is the same for bounds on the same terms. */
    final int key;

    Entry(Inequality sum, Row row, int depth, int selector, boolean needsRow, double cost) {
      this.sum = sum;
      this.row = row;
      this.depth = depth;
      this.selector = selector;
      this.needsRow = needsRow;
      this.cost = cost;
      key = Objects.hash(Arrays.hashCode(sum.literals()), sum.guard(), sum.owner(), depth);
    }

    /** Recognises a tighter bound on the same terms, which lasts as long as the other. */
    boolean implies(Entry other) {
      Inequality old = other.sum;
      return depth == other.depth
          && sum.guard() == old.guard()
          && sum.owner() == old.owner()
          && sum.degree() >= old.degree()
          && Arrays.equals(sum.literals(), old.literals())
          && IntStream.range(0, old.weights().length)
              .allMatch(i -> Math.min(sum.weights()[i], old.degree()) <= old.weights()[i]);
    }
  }

  private final Engine engine;
  private final Scopes scopes;
  private final Pace pace;

  /** All, oldest first, and the same by the depth of their scope and by their owner. */
  private final Set<Entry> entries = new LinkedHashSet<>();

  private final Map<Integer, Set<Entry>> byDepth = new HashMap<>();
  private final Map<Integer, Set<Entry>> byOwner = new HashMap<>();
  private final Map<Integer, Entry> latest = new HashMap<>();
  private final Set<Entry> natives = new LinkedHashSet<>();

  /** By depth: the sums of outer scopes whose clauses are in this one. */
  private final Map<Integer, Set<Entry>> guests = new HashMap<>();

  private final List<Row> offered = new ArrayList<>();
  private long generation;
  private long nativeTerms;
  private double nativeCost;

  /** The ticks of satisfiable calls that model repair has not been allowed to shorten. */
  private long unrepaired;

  GivenSums(Engine engine, Scopes scopes, Pace pace) {
    this.engine = engine;
    this.scopes = scopes;
    this.pace = pace;
  }

  Set<Entry> all() {
    return entries;
  }

  Set<Entry> natives() {
    return natives;
  }

  /** Returns the rows for other engines, in a list that only grows until the generation changes. */
  synchronized List<Row> offered() {
    if (offered.isEmpty()) {
      natives.forEach(entry -> offered.add(entry.row));
    }
    return offered;
  }

  long nativeTerms() {
    return nativeTerms;
  }

  long generation() {
    return generation;
  }

  void add(Inequality sum) {
    Encoding encoding = Encoding.of(sum);
    scopes.noteConstraint(sum.owner() - 1, 3 * sum.literals().length);
    boolean fits = sum.total() <= Row.LARGEST_TOTAL;
    double small = pace.value(Tunable.ENCODED_SIZE);
    boolean linear = encoding.kind() == Encoding.Kind.AT_MOST_ONE && small > 0;
    boolean atOnce = !fits || linear || encoding.cost() <= small || engine.store.proof.isOn();
    if (atOnce) {
      write(sum, encoding);
      engine.store.counters.count(Counter.ENCODED_SUMS);
    }
    if (fits) {
      boolean mayPay =
          encoding.kind() != Encoding.Kind.ADDER && encoding.cost() <= MOST_LATE_CLAUSES;
      boolean complete = encoding.kind().compareTo(Encoding.Kind.UNARY) <= 0;
      Entry entry =
          new Entry(
              sum,
              rowOf(sum),
              scopes.depth(),
              scopes.selector(),
              !(atOnce && complete),
              mayPay ? encoding.cost() : Double.POSITIVE_INFINITY);
      Entry weaker = latest.get(entry.key);
      enter(entry, !atOnce);
      if (weaker != null && entry.implies(weaker)) {
        dropAll(Set.of(weaker));
      }
    }
  }

  /** Hears what a satisfiable call has cost. */
  void onModel(long ticks) {
    unrepaired = natives.isEmpty() ? 0 : unrepaired + ticks;
  }

  /** Between two searches, encodes the sums that have earned it. */
  void encodeWherePaid() {
    double price = pace.of(Tunable.ENCODING_PRICE);
    boolean all = unrepaired >= price * nativeCost;
    engine.store.counters.ticks += natives.size();
    for (Entry entry : List.copyOf(natives)) {
      boolean paid =
          all
              ? entry.cost < Double.POSITIVE_INFINITY
              : engine.costOf(entry.row) >= price * entry.cost;
      if (paid && !engine.store.budget.poll()) {
        write(entry.sum, Encoding.of(entry.sum));
        leaveEngine(entry);
        engine.store.counters.count(Counter.LATE_ENCODINGS);
        if (entry.depth < scopes.depth()) {
          group(guests, scopes.depth()).add(entry);
        }
      }
    }
    unrepaired = all ? 0 : unrepaired;
  }

  /** Must follow each pop. */
  void afterPop() {
    int popped = scopes.depth() + 1;
    dropAll(byDepth.remove(popped));
    Set<Entry> homeless = guests.remove(popped);
    if (homeless != null) {
      homeless.stream().filter(entries::contains).forEach(this::joinEngine);
    }
  }

  /** Must come with the removal of an owner. */
  void dropOwnedBy(int owner) {
    dropAll(byOwner.remove(owner + 1));
  }

  /** Takes over another's sums; the clauses of the encoded ones are there already. */
  void copyFrom(GivenSums other) {
    other.entries.forEach(entry -> enter(entry, other.natives.contains(entry)));
    other.guests.forEach((depth, hosted) -> guests.put(depth, new LinkedHashSet<>(hosted)));
  }

  private void enter(Entry entry, boolean asRow) {
    entries.add(entry);
    latest.put(entry.key, entry);
    group(byDepth, entry.depth).add(entry);
    if (entry.sum.owner() != Kernel.NO_OWNER) {
      group(byOwner, entry.sum.owner()).add(entry);
    }
    if (entry.needsRow) {
      scopes.tellClosure(closure -> closure.add(entry.row));
    }
    if (asRow) {
      joinEngine(entry);
    }
  }

  private void dropAll(@Nullable Set<Entry> dropped) {
    for (Entry entry : dropped == null ? Set.<Entry>of() : dropped) {
      entries.remove(entry);
      latest.remove(entry.key, entry);
      leave(byDepth, entry.depth, entry);
      leave(byOwner, entry.sum.owner(), entry);
      if (natives.contains(entry)) {
        leaveEngine(entry);
      }
      if (entry.needsRow) {
        scopes.tellClosure(closure -> closure.remove(entry.row));
        offered.clear();
        generation++;
      }
    }
  }

  private void joinEngine(Entry entry) {
    natives.add(entry);
    nativeTerms += entry.row.literals.length;
    nativeCost += entry.cost < Double.POSITIVE_INFINITY ? entry.cost : 0;
    engine.addRow(entry.row);
    if (!offered.isEmpty()) {
      offered.add(entry.row);
    }
  }

  private void leaveEngine(Entry entry) {
    natives.remove(entry);
    nativeTerms -= entry.row.literals.length;
    nativeCost -= entry.cost < Double.POSITIVE_INFINITY ? entry.cost : 0;
    engine.removeRow(entry.row);
  }

  private void write(Inequality sum, Encoding encoding) {
    int owner = sum.owner() - 1;
    IntList clause = new IntList();
    encoding.write(
        () -> scopes.newEncodingHelper(owner) + 1,
        literals -> {
          clause.clear();
          for (int literal : literals) {
            clause.add(WorkspaceKernel.externalLiteral(literal));
          }
          scopes.addImplied(clause, owner);
        });
  }

  private Row rowOf(Inequality sum) {
    IntList escapes = new IntList();
    IntStream.of(sum.guard(), sum.owner())
        .filter(literal -> literal != 0)
        .distinct()
        .forEach(literal -> escapes.add(WorkspaceKernel.externalLiteral(-literal)));
    if (scopes.selector() >= 0) {
      escapes.add(scopes.selector() ^ 1);
    }
    int[] terms = Arrays.stream(sum.literals()).map(WorkspaceKernel::externalLiteral).toArray();
    return new Row(terms, sum.weights(), sum.degree(), escapes);
  }

  private static Set<Entry> group(Map<Integer, Set<Entry>> groups, int key) {
    return groups.computeIfAbsent(key, unused -> new LinkedHashSet<>());
  }

  private static void leave(Map<Integer, Set<Entry>> groups, int key, Entry entry) {
    groups.computeIfPresent(
        key, (unused, group) -> group.remove(entry) && group.isEmpty() ? null : group);
  }
}
