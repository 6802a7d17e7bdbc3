package org.keelsat.core.session;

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
import org.keelsat.heuristics.Defaults;
import org.keelsat.spi.Preset;

/** The search as it looks in external literals, which simplification never takes away. */
final class Engine {
  final Formula formula = new Formula();

  private final Importer importer;
  private final Search search;
  private final IntList internals = new IntList();
  private long[] lastModel = {};

  Engine(SolverConfig config, Pace pace) {
    Attacher attacher = new Attacher(formula);
    importer = new Importer(formula, attacher);
    Preset preset = config.preset().orElse(Defaults.preset());
    search =
        new Search(
            formula,
            attacher,
            config,
            modes(config, preset),
            config.deletion().orElse(preset.deletion()),
            pace);
  }

  void add(IntList clause) {
    search.backtrackToRoot();
    importer.add(clause.array(), 0, clause.size());
  }

  /** Adds clauses that are each their size and their literals. */
  void addAll(int[] words, int from, int to) {
    if (from < to) {
      search.backtrackToRoot();
      importer.addAll(words, from, to);
    }
  }

  /** Brings back the variables that are eliminated, and keeps all of them from now on. */
  void freeze(IntList literals) {
    for (int i = 0; i < literals.size(); i++) {
      int external = literals.get(i) >> 1;
      if (formula.variables.internal(external) == Variables.ELIMINATED) {
        search.backtrackToRoot();
        importer.restore(external);
      }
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
  Result solve(IntList assumptions, int[] passed, Numbering numbering) {
    int own = assumptions.size() - passed.length;
    freeze(assumptions);
    int refuted = importer.importAssumptions(assumptions, internals);
    if (refuted >= 0 && !formula.isContradictory()) {
      return Answer.unsatisfiable(
          refuted < own ? List.of() : List.of(Literal.of(passed[refuted - own])));
    }
    Status status = search.solve(internals);
    if (status == Status.SATISFIABLE) {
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

  /** Returns the last model over the variables that were not eliminated. */
  long[] lastModel() {
    return lastModel;
  }

  /** Of frozen literals of the last model, keeps those that have to be decided, in their order. */
  void keepDecisions(IntList literals) {
    importer.importAssumptions(literals, internals);
    search.extendAssumptions(internals);
    literals.clear();
    for (int i = 0; i < internals.size(); i++) {
      literals.add(formula.variables.externalLiteral(internals.get(i)));
    }
  }

  Statistics statistics() {
    Map<String, Long> ofStrategies = new LinkedHashMap<>();
    search.addStrategyCounters(ofStrategies);
    return new CounterSnapshot(formula.counters, ofStrategies);
  }

  void onProgress(ProgressListener listener) {
    // No lambda: linking the first one would add tens of milliseconds to a short run.
    search.onProgress(
        new Runnable() {
          @Override
          public void run() {
            listener.onProgress(statistics());
          }
        });
  }

  private static List<Preset.Mode> modes(SolverConfig config, Preset preset) {
    if (config.branching().isEmpty() && config.restart().isEmpty() && config.phase().isEmpty()) {
      return preset.modes();
    }
    List<Preset.Mode> modes = new ArrayList<>();
    for (Preset.Mode mode : preset.modes()) {
      modes.add(
          new Preset.Mode(
              config.branching().orElse(mode.branching()),
              config.restart().orElse(mode.restart()),
              config.phase().orElse(mode.phase())));
    }
    return modes;
  }
}
