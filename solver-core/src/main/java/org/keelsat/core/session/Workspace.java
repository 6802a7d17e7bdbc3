package org.keelsat.core.session;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.ProofFormat;
import org.keelsat.Propagator;
import org.keelsat.Result;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.Status;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.engine.Numbering;
import org.keelsat.core.engine.Question;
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
  final Requests requests;
  final GivenSums sums;
  private final Turns turns;
  private final @Nullable Portfolio portfolio;
  private final SolverConfig config;
  private final Pace pace;
  private final IntList literals = new IntList();

  /** Oldest first, so those of inner scopes come last. */
  private final List<UserTheory> propagators = new ArrayList<>();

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
    requests = new Requests(this, scopes, users);
    sums = new GivenSums(engine, scopes, pace);
    turns = new Turns(engine, scopes, sums, config, pace);
    portfolio =
        config.threads() == 1
            ? null
            : new Portfolio(engine, new Supply(scopes, sums, config, pace), config, pace);
  }

  void add(int[] clause) {
    literals.clear();
    scopes.add(users.append(clause, literals), Owners.NONE);
  }

  @SuppressWarnings("ReferenceEquality") // Equal propagators still hear of events each.
  void addPropagator(Propagator propagator, int[] observed) {
    UserTheory theory =
        propagators.stream().filter(known -> known.user == propagator).findFirst().orElse(null);
    if (theory == null) {
      theory = new UserTheory(propagator, this);
      propagators.add(theory);
    }
    scopes.noteConstraint(Owners.NONE, 0);
    theory.observe(observed);
  }

  boolean isObserved(int number) {
    return propagators.stream().anyMatch(theory -> theory.observes(number));
  }

  /** Removes an owner, with its clauses and sums. */
  void remove(int owner) {
    sums.dropOwnedBy(owner);
    scopes.remove(owner);
    engine.dropPopped();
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
    requests.dropClauses();
    scopes.listAssumptions(literals, true);
    users.append(assumptions, literals);
    return solve(new Question(literals, null), assumptions, users.snapshot());
  }

  /** Takes what {@link Engine#solve} takes. */
  Result solve(Question question, int[] passed, Numbering numbering) {
    hints.deliver();
    Flight.Solve event = Flight.isOn() ? new Flight.Solve(engine.store, passed.length) : null;
    Result result =
        sums.all().isEmpty()
            ? search(question, passed, numbering)
            : turns.solve(
                question,
                () -> search(question.copy(), passed, numbering),
                phases ->
                    engine.solveInOrder(question.copy(), new IntList(), phases, passed, numbering));
    if (event != null) {
      event.finish(engine.store, result.status());
    }
    return result;
  }

  private Result search(Question question, int[] passed, Numbering numbering) {
    return portfolio == null || !propagators.isEmpty()
        ? engine.solve(question, passed, numbering)
        : portfolio.solve(question, passed, numbering);
  }

  /** Takes what {@link Engine#solveInOrder} takes. */
  @Nullable Result solveInOrder(
      Question question, IntList preferences, IntList phases, int[] passed, Numbering numbering) {
    Flight.Solve event = Flight.isOn() ? new Flight.Solve(engine.store, passed.length) : null;
    Result result = engine.solveInOrder(question, preferences, phases, passed, numbering);
    if (event != null) {
      event.finish(engine.store, result == null ? Status.UNKNOWN : result.status());
    }
    return result;
  }

  void pop() {
    requests.dropClauses();
    scopes.pop();
    while (!propagators.isEmpty()
        && propagators.get(propagators.size() - 1).depth > scopes.depth()) {
      propagators.remove(propagators.size() - 1).close();
    }
    sums.afterPop();
    turns.onPop();
    hints.dropDeeperThan(scopes.depth());
    engine.dropPopped();
  }

  boolean hasPropagators() {
    return !propagators.isEmpty();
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
    copy.sums.copyFrom(sums);
    copy.hints.copyFrom(hints);
    if (requests.guard() != Owners.NONE) {
      copy.scopes.remove(requests.guard());
    }
    return copy;
  }

  void writeProof(OutputStream out, ProofFormat format) {
    if (!scopes.isUntouched() || proofNumbers != null) {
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
