package org.keelsat.core.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.ProgressListener;
import org.keelsat.Result;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.Status;
import org.keelsat.Technique;
import org.keelsat.core.hints.HintSearch;
import org.keelsat.core.hints.Wishes;
import org.keelsat.core.lookahead.LookAhead;
import org.keelsat.core.search.Controls;
import org.keelsat.core.search.Search;
import org.keelsat.core.search.Theory;
import org.keelsat.core.shortcuts.LuckyPhases;
import org.keelsat.core.shortcuts.ModelRepair;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.ExtendedModel;
import org.keelsat.core.store.Valuation;
import org.keelsat.core.store.Variables;
import org.keelsat.core.sums.Row;
import org.keelsat.core.sums.SumTheory;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.Tunable;
import org.keelsat.spi.Preset;

/** The search as it looks in external literals, which simplification never takes away. */
public final class Engine {
  public final ClauseStore store = new ClauseStore();
  public final Controls controls;

  private final Importer importer;
  private final Search search;
  private final Pace pace;

  /** Whether the user has chosen the strategies that decide, which then are asked in every call. */
  private final boolean userDecides;

  private final IntList internals = new IntList();
  private Valuation lastModel = Valuation.EMPTY;

  /** Made for the first hint or a generator. Most solvers have neither, and some are very small. */
  private @Nullable HintSearch hints;

  private @Nullable Wishes wishes;
  private @Nullable SumTheory sums;

  /** Whether the last model is another engine's, and so not on the trail. */
  private boolean adopted;

  /** The index of an assumption of this call that is fixed to false, or -1. */
  private int refuted;

  /** The preset fills in what the configuration leaves open. */
  public Engine(SolverConfig config, Preset preset, Pace pace) {
    this.pace = pace;
    importer = new Importer(store);
    search = new Search(store, config, preset, pace);
    controls = search.controls();
    userDecides =
        config.branching().isPresent() || config.phase().isPresent() || preset.isExclusive();
    addShortcuts(config);
    if (config.hints().isPresent()) {
      hints();
    }
  }

  private HintSearch hints() {
    if (hints == null) {
      hints = new HintSearch(store, controls, pace);
      search.addDecider(hints);
    }
    return hints;
  }

  private void addShortcuts(SolverConfig config) {

    if (config.runs(Technique.MODEL_REPAIR)) {
      search.addDecider(new ModelRepair(store, pace));
    }
    if (config.runs(Technique.LUCKY_PHASES)) {
      search.addDecider(new LuckyPhases(store));
    }
    if (config.runs(Technique.LOOK_AHEAD)) {
      search.addDecider(new LookAhead(store, controls, pace));
    }
  }

  /** Adds clauses that are each their size and their literals. */
  public void addAll(int[] words, int from, int to) {
    if (from < to) {
      controls.backtrack(0);
      importer.addAll(words, from, to);
    }
  }

  /** Adds a stretch of clauses whose sizes the starts give, and whose literals begin the array. */
  public void addAll(int[] literals, int[] starts, int first, int last) {
    controls.backtrack(0);
    importer.addAll(literals, starts, first, last);
  }

  /** Adds about this many words of such clauses from one on, and returns where they end. */
  public int addPart(IntList clauses, int from, int words) {
    int end = from;
    while (end < clauses.size() && end - from < words) {
      end += clauses.get(end) + 1;
    }
    addAll(clauses.array(), from, end);
    return end;
  }

  /** Follows a pop, so that its memory comes back without a solve. */
  public void dropPopped() {
    search.dropPopped();
  }

  /** Adds a user's hint, from a scope of this depth. */
  public void hint(IntList clause, int depth) {
    controls.backtrack(0);
    restore(clause);
    hints().edit().addGiven(clause, depth);
  }

  public void dropHintsDeeperThan(int depth) {
    if (hints != null) {
      hints.edit().dropDeeperThan(depth);
    }
  }

  public void copyHintsFrom(Engine other) {
    if (other.hints != null) {
      other.hints.list().copyGivenTo(hints().edit());
    }
  }

  /** Adds a theory over the variables of some literals, or lets it observe those too. */
  public void addTheory(Theory theory, IntList literals) {
    controls.backtrack(0);
    restore(literals);
    search.addTheory(theory, literals);
  }

  /** Undoes one such call, because the clauses have come to imply that part, as after a pop. */
  public void removeTheory(Theory theory, IntList literals) {
    controls.backtrack(0);
    search.removeTheory(theory, literals);
  }

  /** Lets the search propagate a row as it is. */
  public void addRow(Row row) {
    addTheory(sums(), row.literalList());
    sums().add(row);
    // Else a search would use up all the slack first, and then meet the bound in every conflict.
    for (int i = row.escapes; i < row.literals.length; i++) {
      setPhase(row.literals[i] >> 1, (row.literals[i] & 1) == 0);
    }
  }

  /** Removes a row that the clauses have come to imply. */
  public void removeRow(Row row) {
    controls.backtrack(0);
    sums().remove(row);
    removeTheory(sums(), row.literalList());
  }

  /** Returns the ticks that a row's explanations have cost. */
  public long costOf(Row row) {
    return sums().costOf(row);
  }

  private SumTheory sums() {
    if (sums == null) {
      sums = new SumTheory(store.counters);
    }
    return sums;
  }

  public boolean hasTheories() {
    return search.hasTheories();
  }

  /** Brings back the variables that are eliminated, and keeps all of them until they are thawed. */
  public void freeze(IntList literals) {
    restore(literals);
    store.variables.freeze(literals);
  }

  public void thaw(IntList literals) {
    store.variables.thaw(literals);
  }

  /**
   * Solves within the budget that the caller has started, and uses the assumptions up.
   *
   * @param passed the caller's assumptions, as they should show in the result
   * @param numbering how a model finds an external variable for a number of the caller's
   */
  public Result solve(Question question, int[] passed, Numbering numbering) {
    Status status = begin(question);
    if (status == Status.UNKNOWN) {
      status = resume(Long.MAX_VALUE, Long.MAX_VALUE);
    }
    return answer(status, question.assumptions(), passed, numbering);
  }

  /**
   * Does as {@link #solve} does, and gives the best model in the order of some preferences. Phases
   * come next. Returns null if that has taken too many conflicts.
   */
  public @Nullable Result solveInOrder(
      Question question, IntList preferences, IntList phases, int[] passed, Numbering numbering) {
    if (wishes == null) {
      wishes = new Wishes(store);
      search.addDecider(wishes);
    }
    IntList all = preferences.copy();
    all.addAll(phases);
    wishes.set(all);
    restore(all);
    for (int i = 0; i < preferences.size(); i++) {
      if (store.variables.internal(preferences.get(i) >> 1) >= 0) {
        store.variables.markAssumed(store.variables.internal(preferences.get(i) >> 1));
      }
    }
    Status status = begin(question, /* steered= */ true);
    if (status == Status.UNKNOWN) {
      status = resume(Long.MAX_VALUE, store.counters.conflicts + pace.of(Tunable.WISH_CONFLICTS));
    }
    return status == Status.UNKNOWN && !store.budget.poll()
        ? null
        : answer(status, question.assumptions(), passed, numbering);
  }

  /** The first part of a solve. It only reads the question. */
  public Status begin(Question question) {
    return begin(question, /* steered= */ false);
  }

  private Status begin(Question question, boolean steered) {
    IntList assumptions = question.assumptions();
    IntList clause = question.clause();
    adopted = false;
    restore(assumptions);
    if (clause != null) {
      restore(clause);
    }
    refuted = importer.importAssumptions(assumptions, internals);
    for (int i = 0; i < internals.size(); i++) {
      store.variables.markAssumed(internals.get(i) >> 1);
    }
    if (refuted >= 0 && !store.isContradictory()) {
      return Status.UNSATISFIABLE;
    }
    refuted = -1;
    if (userDecides && store.assignment.isComplete()) {
      controls.backtrack(internals.size());
    }
    search.begin(internals, clause, steered);
    return Status.UNKNOWN;
  }

  /** Searches on from an unknown status, at most until a counter has reached its pause. */
  public Status resume(long pauseTicks, long pauseConflicts) {
    return search.resume(pauseTicks, pauseConflicts);
  }

  /** The last part of a solve. It uses the list up. */
  public Result answer(Status status, IntList assumptions, int[] passed, Numbering numbering) {
    int own = assumptions.size() - passed.length;
    if (refuted >= 0) {
      return Answer.unsatisfiable(
          refuted < own ? List.of() : List.of(Literal.of(passed[refuted - own])));
    } else if (status == Status.SATISFIABLE) {
      lastModel = search.model();
      return Answer.satisfiable(
          new ModelSnapshot(
              numbering,
              store.variables.externalCount(),
              new ExtendedModel(lastModel, store.eliminated.snapshot())));
    } else if (status == Status.UNKNOWN) {
      return Answer.unknown(store.budget.reason());
    }
    importer.keepIndicesOf(search.failedAssumptions(), assumptions);
    List<Literal> failed = new ArrayList<>(assumptions.size());
    for (int i = 0; i < assumptions.size(); i++) {
      if (assumptions.get(i) >= own) {
        failed.add(Literal.of(passed[assumptions.get(i) - own]));
      }
    }
    return Answer.unsatisfiable(List.copyOf(failed));
  }

  /** In a pause, learns another engine's clause, and tells whether it was of any use. */
  public boolean learn(int[] externals, int from, int size, int glue) {
    boolean useful = importer.importLearned(externals, from, size, internals);
    if (useful) {
      controls.learn(internals, glue);
    }
    return useful;
  }

  /** Ends a call with another engine's result, and lets later calls start from its model. */
  public void adopt(Engine other, Result result) {
    if (other.store.isContradictory()) {
      store.contradict();
    } else if (result.isSatisfiable()) {
      adopted = true;
      lastModel = Valuation.of(((ModelSnapshot) result.model()).values());
      for (int external = 0; external < store.variables.externalCount(); external++) {
        setPhase(external, lastModel.isTrue(external));
      }
    }
  }

  /** Returns to level 0 and sets a variable's saved value, if it is still searched. */
  public void setPhase(int external, boolean value) {
    if (store.variables.internal(external) >= 0) {
      controls.backtrack(0);
      store.assignment.setSavedValue(store.variables.internal(external), value);
    }
  }

  /** Leaves the preset's other modes to other engines, or takes them up again. */
  public void keepFirstMode(boolean keep) {
    search.keepFirstMode(keep);
  }

  /** Tells whether an external literal holds in a model of any engine's. */
  public static boolean holds(Model model, int literal) {
    return ((ModelSnapshot) model).holds(literal);
  }

  /** Returns a model of any engine's in other numbers. */
  public static Model renumbered(Model model, Numbering numbering) {
    return ((ModelSnapshot) model).in(numbering);
  }

  /** Returns the last model over the variables that were not eliminated. */
  public long[] lastModel() {
    return lastModel.toBits();
  }

  /** Of frozen literals of the last model, keeps those that have to be decided, in their order. */
  public void keepDecisions(IntList literals) {
    if (adopted) {
      return;
    }
    importer.importAssumptions(literals, internals);
    search.extendAssumptions(internals);
    literals.clear();
    for (int i = 0; i < internals.size(); i++) {
      literals.add(store.variables.externalLiteral(internals.get(i)));
    }
  }

  /** Returns the counters, with those of the strategies added to some more. */
  public Statistics statistics(Map<String, Long> more) {
    search.addStrategyCounters(more);
    return new CounterSnapshot(store.counters, more);
  }

  public void onProgress(ProgressListener listener) {
    search.onProgress(() -> listener.onProgress(statistics(new LinkedHashMap<>())));
  }

  private void restore(IntList literals) {
    for (int i = 0; i < literals.size(); i++) {
      if (store.variables.internal(literals.get(i) >> 1) == Variables.ELIMINATED) {
        controls.backtrack(0);
        importer.restore(literals.get(i) >> 1);
      }
    }
  }
}
