package org.keelsat.core.session;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.engine.Numbering;
import org.keelsat.core.parallel.Portfolio;
import org.keelsat.core.proof.DratWriter;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Flight;
import org.keelsat.core.util.IntList;

/** What the user has built: variables by their numbers, clauses in their scopes, and an engine. */
final class Workspace {
  final Engine engine;
  final UserVariables users;
  final Scopes scopes;

  final WaitingHints hints;
  final QueryFreeze queryFreeze;
  private final @Nullable Portfolio portfolio;
  private final SolverConfig config;
  private final Pace pace;
  private final IntList literals = new IntList();

  /** Set while a proof is written, which fixes the numbers that exports use. */
  private @Nullable ExportNumbers proofNumbers;

  Workspace(SolverConfig config, Pace untuned) {
    this.config = config;
    pace = untuned.tunedBy(config);
    engine = Supply.engineFor(config, pace);
    users = new UserVariables(engine.store);
    scopes = new Scopes(engine, users);
    hints = new WaitingHints(engine, users);
    queryFreeze = new QueryFreeze(engine);
    portfolio =
        config.threads() == 1
            ? null
            : new Portfolio(engine, new Supply(scopes, config, pace), config, pace);
  }

  void add(int[] clause) {
    literals.clear();
    for (int literal : clause) {
      literals.add(users.externalLiteral(literal));
    }
    scopes.add(literals);
  }

  /** Adds the clauses that span the literals from each start to the next. */
  void load(int[] dimacs, int[] starts, int declaredVariables, int largestVariable) {
    users.declareUpTo(declaredVariables);
    // A header that claims far more variables than clauses must cost no memory.
    if (declaredVariables / 4 < starts.length) {
      users.createUpTo(declaredVariables);
    }
    users.expect(dimacs, largestVariable);
    // A portfolio's workers all read the given clauses, so for them those must be written out.
    scopes.load(dimacs, starts, /* mayHold= */ portfolio == null);
  }

  Result solve(int[] assumptions) {
    scopes.listAssumptions(literals, true);
    for (int literal : assumptions) {
      literals.add(users.externalLiteral(literal));
    }
    return solve(literals, assumptions, users.index());
  }

  /** Takes what {@link Engine#solve} takes. */
  Result solve(IntList assumptions, int[] passed, Numbering numbering) {
    hints.deliver();
    Flight.Solve event = Flight.isOn() ? new Flight.Solve(engine.store, passed.length) : null;
    Result result =
        portfolio == null
            ? engine.solve(assumptions, passed, numbering)
            : portfolio.solve(assumptions, passed, numbering);
    if (event != null) {
      event.finish(engine.store, result.status());
    }
    return result;
  }

  void pop() {
    scopes.pop();
    hints.dropDeeperThan(scopes.depth());
    engine.dropPopped();
  }

  Statistics statistics() {
    Map<String, Long> more = new LinkedHashMap<>();
    if (portfolio != null) {
      portfolio.addCounters(more);
    }
    return engine.statistics(more);
  }

  /**
   * Builds the same workspace again from the clauses as given, with the same external variables.
   */
  Workspace copy() {
    Workspace copy = new Workspace(config, pace);
    copy.users.copyFrom(users);
    copy.scopes.copyFrom(scopes);
    copy.hints.copyFrom(hints);
    return copy;
  }

  void writeProof(OutputStream out, ProofFormat format) {
    if (scopes.revision() > 0 || proofNumbers != null) {
      throw new IllegalStateException(
          "a proof must be started once, before the first clause or scope");
    }
    proofNumbers = new ExportNumbers(engine.store.variables, users);
    DratWriter writer = new DratWriter(out, format, proofNumbers);
    if (portfolio == null) {
      engine.store.proof.sendTo(writer);
    } else {
      portfolio.writeProof(writer);
    }
  }

  ExportNumbers exportNumbers() {
    return proofNumbers != null ? proofNumbers : new ExportNumbers(engine.store.variables, users);
  }
}
