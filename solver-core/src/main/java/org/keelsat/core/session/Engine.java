package org.keelsat.core.session;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.ProgressListener;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.Status;
import org.keelsat.core.proof.DratWriter;
import org.keelsat.core.search.Search;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;
import org.keelsat.heuristics.Defaults;
import org.keelsat.spi.Preset;

/** Carries checked calls from the user's numbers to the search, and its answers back. */
final class Engine {
  private final Formula formula = new Formula();
  private final UserVariables users = new UserVariables(formula);
  private final Importer importer;
  private final Search search;
  private final IntList externalLiterals = new IntList();
  private final IntList assumed = new IntList();
  private boolean hasClauses;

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

  int unusedNumber() {
    return users.unusedNumber();
  }

  void declare(int number) {
    users.externalLiteral(number);
  }

  void add(int[] clause) {
    beginAdding();
    externalLiterals.clear();
    for (int literal : clause) {
      externalLiterals.add(users.externalLiteral(literal));
    }
    importer.add(externalLiterals);
  }

  void add(Cnf cnf) {
    beginAdding();
    users.declareUpTo(cnf.declaredVariables());
    declareInOrder(cnf);
    for (int clause = 0; clause < cnf.clauseCount(); clause++) {
      add(cnf, clause);
    }
  }

  Result solve(Limits limits, int[] assumptions) {
    formula.budget.start(limits);
    externalLiterals.clear();
    for (int literal : assumptions) {
      int external = users.externalLiteral(literal);
      externalLiterals.add(external);
      if (formula.variables.internal(external >> 1) == Variables.ELIMINATED) {
        search.backtrackToRoot();
        importer.restore(external >> 1);
      }
    }
    int refuted = importer.importAssumptions(externalLiterals, assumed);
    Result result =
        refuted >= 0 && !formula.isContradictory()
            ? Answer.unsatisfiable(List.of(Literal.of(assumptions[refuted])))
            : answer(search.solve(assumed), assumptions);
    formula.proof.flush();
    return result;
  }

  void interrupt() {
    formula.budget.interrupt();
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

  void writeProof(OutputStream out, ProofFormat format) {
    if (hasClauses || formula.proof.isOn()) {
      throw new IllegalStateException("a proof must be started once, before the first clause");
    }
    formula.proof.start(new DratWriter(out, format));
  }

  void flushProof() {
    formula.proof.flush();
  }

  private static List<Preset.Mode> modes(SolverConfig config, Preset preset) {
    List<Preset.Mode> modes = new ArrayList<>(2);
    for (Preset.Mode mode : preset.modes()) {
      modes.add(
          new Preset.Mode(
              config.branching().orElse(mode.branching()),
              config.restart().orElse(mode.restart()),
              config.phase().orElse(mode.phase())));
    }
    return modes;
  }

  private void beginAdding() {
    hasClauses = true;
    search.backtrackToRoot();
  }

  private void add(Cnf cnf, int clause) {
    externalLiterals.resize(cnf.clauseSize(clause));
    for (int i = 0; i < externalLiterals.size(); i++) {
      externalLiterals.set(i, users.externalLiteral(cnf.literal(clause, i)));
    }
    importer.add(externalLiterals);
  }

  /**
   * An encoder's numbering follows the problem's structure, which the first decisions profit by.
   */
  private void declareInOrder(Cnf cnf) {
    if (cnf.variableCount() / 64 > cnf.clauseCount()) {
      return;
    }
    BitSet occurring = new BitSet();
    for (int clause = 0; clause < cnf.clauseCount(); clause++) {
      markVariables(cnf, clause, occurring);
    }
    for (int bit = occurring.nextSetBit(0); bit >= 0; bit = occurring.nextSetBit(bit + 1)) {
      declare(bit + 1);
    }
  }

  private static void markVariables(Cnf cnf, int clause, BitSet occurring) {
    for (int i = cnf.clauseSize(clause) - 1; i >= 0; i--) {
      occurring.set(Math.abs(cnf.literal(clause, i)) - 1);
    }
  }

  private Result answer(Status status, int[] assumptions) {
    if (status == Status.SATISFIABLE) {
      return Answer.satisfiable(
          new ModelSnapshot(
              users.index(),
              formula.variables.externalCount(),
              search.model(),
              formula.eliminated.snapshot()));
    } else if (status == Status.UNKNOWN) {
      return Answer.unknown(formula.budget.reason());
    }
    importer.keepIndicesOf(search.failedAssumptions(), externalLiterals);
    Literal[] failed = new Literal[externalLiterals.size()];
    for (int i = 0; i < failed.length; i++) {
      failed[i] = Literal.of(assumptions[externalLiterals.get(i)]);
    }
    return Answer.unsatisfiable(List.of(failed));
  }
}
