package org.keelsat.core.shortcuts;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.search.Call;
import org.keelsat.core.search.Decider;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Valuation;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;
import org.keelsat.core.util.Slice;

/**
 * Answers a call by mending an earlier model, in time that follows the change and not the formula.
 *
 * <p>Free variables are read as that <em>base</em> model has them. A copy of each long clause is
 * filed under one literal that the base makes true, so only the clauses under literals that have
 * become false can be broken, and new ones that the base never satisfied; each gets a decision that
 * satisfies it. Propagation does the same for binary clauses, and learned ones follow from the
 * rest.
 */
public final class ModelRepair implements Decider {
  private static final int MENDED = -1;

  /** A copy is false although propagation found no conflict: the original has been changed. */
  private static final int STUCK = -2;

  private static final long UNSTARTED = Long.MAX_VALUE;

  private enum State {
    NO_BASE,
    UNFILED,
    FILED
  }

  private final ClauseStore store;
  private final Assignment assignment;
  private final Arena arena;
  private final CutDetector cuts;
  private final RepairBudget budget;
  private final Slice slice = new Slice();
  private State state = State.NO_BASE;

  /** Whether this call is still being answered by mending. */
  private boolean mending;

  /** When mending must end. What the assumptions cost is not its fault, so it starts after them. */
  private long tickLimit;

  /** How many models this call has offered. A wish of the user's has rejected all but the last. */
  private int offers;

  private long ticksAtStart;

  private Valuation base = Valuation.EMPTY;

  /** The base agrees with this much of the trail's level 0. */
  private int agreedUnits;

  private long baseVersion;

  /** Each clause as its size and literals: by supporting literal, and those without one. */
  private final ListPool supported = new ListPool();

  private final IntList broken = new IntList();
  private final IntList refiling = new IntList();
  private int brokenOffset;
  private int trailPosition;
  private int listOffset;

  public ModelRepair(ClauseStore store, Pace pace) {
    this.store = store;
    assignment = store.assignment;
    arena = store.arena;
    cuts = new CutDetector(store);
    budget = new RepairBudget(store, pace);
  }

  /** Simplification changes what a model of the clauses is. */
  @Override
  public void onSimplify(IntList kept) {
    mending = false;
    state = State.NO_BASE;
  }

  @Override
  public void onSearchStart() {
    ticksAtStart = store.counters.ticks;
  }

  @Override
  public void onBacktrack(int level) {
    rescan();
  }

  @Override
  public boolean isMending() {
    return mending;
  }

  @Override
  public Move decide() {
    if (!mending) {
      return Move.PASS;
    } else if (tickLimit == UNSTARTED) {
      tickLimit = store.counters.ticks + budget.allowance();
    }
    int literal = store.counters.ticks <= tickLimit ? nextDecision() : STUCK;
    if (literal == MENDED) {
      return Move.SOLVED;
    } else if (literal == STUCK) {
      giveUp();
    } else {
      store.counters.decisions++;
      assignment.decide(literal);
    }
    return Move.MOVED;
  }

  private void giveUp() {
    mending = false;
    ticksAtStart = store.counters.ticks;
    if (!budget.survivesFailure()) {
      state = State.NO_BASE;
    }
  }

  @Override
  public @Nullable Valuation model() {
    offers++;
    return mending ? base.overlaid(assignment, agreedUnits, store.variables) : null;
  }

  @Override
  public void onModel(Valuation model) {
    cuts.onModel(model);
    if (mending) {
      store.counters.count(Counter.REPAIRED_MODELS);
      budget.onSuccess(Math.min(budget.allowance(), tickLimit - store.counters.ticks));
      if (isOutdated() || offers > 1) {
        moveBase(model);
      }
      return;
    }
    budget.onFullSearch(store.counters.ticks - ticksAtStart + assignment.size());
    if (state != State.FILED || isOutdated()) {
      state = State.UNFILED;
      setBase(model);
    }
  }

  @Override
  public void onCall(Call call) {
    if (cuts.isInLoop(call.assumptions())) {
      state = State.NO_BASE;
    } else if (state == State.UNFILED && budget.paysForFiling()) {
      budget.onFiling();
      state = State.FILED;
      supported.clear();
      broken.clear();
      fileFrom(0);
    } else if (state == State.FILED && broken.size() <= assignment.variableCount()) {
      fileFrom(store.attacher.firstDetached());
    } else if (state == State.FILED || store.version() != baseVersion) {
      state = State.NO_BASE;
    }
    mending = (mending || !call.resumed()) && state == State.FILED && !call.hasTheories();
    tickLimit = call.resumed() ? tickLimit : UNSTARTED;
    offers = 0;
    while (mending && agreedUnits < unitCount() && holdsInBase(assignment.trail()[agreedUnits])) {
      agreedUnits++;
    }
    rescan();
  }

  private void rescan() {
    brokenOffset = 0;
    trailPosition = agreedUnits;
    listOffset = 0;
  }

  /** After propagation, returns a literal to decide, {@link #MENDED} or {@link #STUCK}. */
  private int nextDecision() {
    int literal = MENDED;
    while (literal == MENDED && brokenOffset < broken.size()) {
      literal = literalToSatisfy(broken.array(), brokenOffset);
      brokenOffset += broken.get(brokenOffset) + 1;
    }
    int[] trail = assignment.trail();
    while (literal == MENDED && trailPosition < assignment.size()) {
      int falsified = trail[trailPosition] ^ 1;
      if (listOffset < supported.size(falsified)) {
        int clause = supported.start(falsified) + listOffset;
        literal = literalToSatisfy(supported.items(), clause);
        listOffset += supported.at(clause) + 1;
      } else {
        trailPosition++;
        listOffset = 0;
      }
    }
    return literal;
  }

  /** Makes a mended model the base, once the formula or the wishes have outgrown the old one. */
  private void moveBase(Valuation model) {
    refiling.clear();
    refiling.addAll(broken.array(), 0, broken.size());
    broken.clear();
    for (int position = agreedUnits; position < assignment.size(); position++) {
      int falsified = assignment.trail()[position] ^ 1;
      refiling.addAll(supported.items(), supported.start(falsified), supported.size(falsified));
      supported.truncate(falsified, supported.start(falsified));
    }
    setBase(model);
    for (int at = 0; at < refiling.size(); at += refiling.get(at) + 1) {
      file(slice.of(refiling.array(), at + 1, refiling.get(at)));
    }
  }

  private boolean isOutdated() {
    return !broken.isEmpty() || agreedUnits < unitCount();
  }

  private int unitCount() {
    return assignment.decisionLevel() == 0 ? assignment.size() : assignment.levelStart(1);
  }

  private void setBase(Valuation model) {
    base = model;
    baseVersion = store.version();
    agreedUnits = unitCount();
  }

  /** Returns the free literal that is likely to break the fewest other clauses. */
  private int literalToSatisfy(int[] clauses, int clause) {
    store.counters.ticks++;
    int choice = STUCK;
    int least = Integer.MAX_VALUE;
    for (int at = clause + clauses[clause]; at > clause; at--) {
      int literal = clauses[at];
      int value = assignment.value(literal);
      if (value > 0) {
        return MENDED;
      } else if (value == 0 && risk(literal) <= least) {
        choice = literal;
        least = risk(literal);
      }
    }
    return choice;
  }

  /** A literal that agrees with the base breaks nothing by itself. */
  private int risk(int literal) {
    return holdsInBase(literal) ? -1 : supported.size(literal ^ 1);
  }

  private boolean holdsInBase(int literal) {
    return base.holds(store.variables.externalLiteral(literal));
  }

  private void fileFrom(int first) {
    base = base.reaching(store.variables.externalCount());
    supported.reserveLists(2 * assignment.variableCount());
    IntList clauses = arena.clauses();
    for (int i = first; i < clauses.size(); i++) {
      if (arena.isIrredundant(clauses.get(i))) {
        file(arena.show(clauses.get(i), slice));
      }
    }
  }

  private void file(Slice clause) {
    store.counters.ticks++;
    int size = clause.size();
    int support = 0;
    while (support < size && !holdsInBase(clause.get(support))) {
      support++;
    }
    if (support == size) {
      broken.add(size);
      for (int i = 0; i < size; i++) {
        broken.add(clause.get(i));
      }
    } else if (size > 2) {
      int list = clause.get(support);
      supported.add(list, size);
      for (int i = 0; i < size; i++) {
        supported.add(list, clause.get(i));
      }
    }
  }
}
