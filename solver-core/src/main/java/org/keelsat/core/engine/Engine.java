package org.keelsat.core.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelsat.Literal;
import org.keelsat.ProgressListener;
import org.keelsat.Result;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.Status;
import org.keelsat.core.search.Search;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.Preset;

/** The search as it looks in external literals, which simplification never takes away. */
public final class Engine {
  public final Formula formula = new Formula();

  private final Importer importer;
  private final Search search;
  private final IntList internals = new IntList();
  private long[] lastModel = {};

  /** Whether the last model is another engine's, and so not on the trail. */
  private boolean adopted;

  /** The index of an assumption of this call that is fixed to false, or -1. */
  private int refuted;

  /** The preset fills in what the configuration leaves open. */
  public Engine(SolverConfig config, Preset preset, Pace pace) {
    Attacher attacher = new Attacher(formula);
    importer = new Importer(formula, attacher);
    search = new Search(formula, attacher, config, preset, pace);
  }

  public void add(IntList clause) {
    search.backtrackToRoot();
    importer.add(clause.array(), 0, clause.size());
  }

  /** Adds clauses that are each their size and their literals. */
  public void addAll(int[] words, int from, int to) {
    if (from < to) {
      search.backtrackToRoot();
      importer.addAll(words, from, to);
    }
  }

  /** Adds a formula in a user's numbers. The entries have each one's external variable plus one. */
  public void addAll(int[] dimacs, int[] starts, int[] entries) {
    search.backtrackToRoot();
    importer.addAll(dimacs, starts, entries);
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

  /** Adds a user's hint, from a scope of this depth. */
  public void hint(IntList clause, int depth) {
    search.backtrackToRoot();
    for (int i = 0; i < clause.size(); i++) {
      restore(clause.get(i) >> 1);
    }
    search.hints().edit().addGiven(clause, depth);
  }

  public void dropHintsDeeperThan(int depth) {
    if (search.knowsHints()) {
      search.hints().edit().dropDeeperThan(depth);
    }
  }

  public void copyHintsFrom(Engine other) {
    if (other.search.knowsHints()) {
      other.search.hints().list().copyGivenTo(search.hints().edit());
    }
  }

  /** Brings back the variables that are eliminated, and keeps all of them from now on. */
  public void freeze(IntList literals) {
    for (int i = 0; i < literals.size(); i++) {
      int external = literals.get(i) >> 1;
      restore(external);
      if (formula.variables.internal(external) >= 0) {
        formula.variables.markAssumed(formula.variables.internal(external));
      }
    }
  }

  /**
   * Solves within the budget that the caller has started, and uses the list up.
   *
   * @param assumptions the solver's own, and then those that the caller passed
   * @param passed the caller's, as they should show in the result
   * @param numbering how a model finds an external variable for a number of the caller's
   */
  public Result solve(IntList assumptions, int[] passed, Numbering numbering) {
    Status status = begin(assumptions);
    if (status == Status.UNKNOWN) {
      status = resume(Long.MAX_VALUE, Long.MAX_VALUE);
    }
    return answer(status, assumptions, passed, numbering);
  }

  /** The first part of a solve. It only reads the list. */
  public Status begin(IntList assumptions) {
    adopted = false;
    freeze(assumptions);
    refuted = importer.importAssumptions(assumptions, internals);
    if (refuted >= 0 && !formula.isContradictory()) {
      return Status.UNSATISFIABLE;
    }
    refuted = -1;
    search.begin(internals);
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
              formula.variables.externalCount(),
              lastModel,
              formula.eliminated.snapshot()));
    } else if (status == Status.UNKNOWN) {
      return Answer.unknown(formula.budget.reason());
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
      search.learn(internals, glue);
    }
    return useful;
  }

  /** Ends a call with another engine's result, and lets later calls start from its model. */
  public void adopt(Engine other, Result result) {
    if (other.formula.isContradictory()) {
      formula.contradict();
    } else if (result.isSatisfiable()) {
      adopted = true;
      lastModel = ((ModelSnapshot) result.model()).values();
      for (int external = 0; external < formula.variables.externalCount(); external++) {
        setPhase(external, (lastModel[external >> 6] >>> external & 1) != 0);
      }
    }
  }

  /** Returns to level 0 and sets a variable's saved value, if it is still searched. */
  public void setPhase(int external, boolean value) {
    if (formula.variables.internal(external) >= 0) {
      search.setPhase(formula.variables.internal(external), value);
    }
  }

  /** Leaves the preset's other modes to other engines, or takes them up again. */
  public void keepFirstMode(boolean keep) {
    search.keepFirstMode(keep);
  }

  /** Returns the last model over the variables that were not eliminated. */
  public long[] lastModel() {
    return lastModel;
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
      literals.add(formula.variables.externalLiteral(internals.get(i)));
    }
  }

  /** Returns the counters, with those of the strategies added to some more. */
  public Statistics statistics(Map<String, Long> more) {
    search.addStrategyCounters(more);
    return new CounterSnapshot(formula.counters, more);
  }

  public void onProgress(ProgressListener listener) {
    // No lambda: linking the first one would add tens of milliseconds to a short run.
    search.onProgress(
        new Runnable() {
          @Override
          public void run() {
            listener.onProgress(statistics(new LinkedHashMap<>()));
          }
        });
  }

  private void restore(int external) {
    if (formula.variables.internal(external) == Variables.ELIMINATED) {
      search.backtrackToRoot();
      importer.restore(external);
    }
  }
}
