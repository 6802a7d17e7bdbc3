package org.keelsat.core.session;

import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.ProgressListener;
import org.keelsat.ProofFormat;
import org.keelsat.Propagator;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.StopReason;
import org.keelsat.core.engine.Answer;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.internal.BulkLoader;
import org.keelsat.internal.Traceable;
import org.keelsat.internal.encode.Sums;
import org.keelsat.internal.kernel.BackboneSearch;
import org.keelsat.internal.kernel.Checks;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.internal.kernel.ModelStream;

/**
 * The solver that users hold: checks each call's arguments before anything changes, and runs it
 * under the guard.
 */
final class Session implements Solver, Kernel.Host, BulkLoader, Traceable {
  private final Guard guard;

  Session(SolverConfig config, Pace pace) {
    this(new Workspace(Objects.requireNonNull(config, "config"), pace));
  }

  Session(Workspace workspace) {
    guard = new Guard(workspace);
  }

  @Override
  public Literal newVariable() {
    int number = guard.ready().users.unusedNumber();
    change(workspace -> workspace.users.externalLiteral(number));
    return Literal.of(number);
  }

  @Override
  public Literal newHiddenVariable() {
    int number = guard.ready().users.unusedNumber();
    change(workspace -> workspace.users.hide(number));
    return Literal.of(number);
  }

  @Override
  public Solver add(int... clause) {
    Checks.literals(clause, "clause");
    return change(workspace -> workspace.add(clause));
  }

  @Override
  public void load(int[] literals, int[] starts, int declaredVariables, int largestVariable) {
    change(workspace -> workspace.load(literals, starts, declaredVariables, largestVariable));
  }

  @Override
  public Solver addAtMost(int k, int... literals) {
    return addCount(literals, Long.MIN_VALUE, k);
  }

  @Override
  public Solver addAtLeast(int k, int... literals) {
    return addCount(literals, k, Long.MAX_VALUE);
  }

  @Override
  public Solver addExactly(int k, int... literals) {
    return addCount(literals, k, k);
  }

  @Override
  public Solver addPropagator(Propagator propagator, int... observed) {
    Objects.requireNonNull(propagator, "propagator");
    Checks.literals(observed, "observed variables");
    return change(workspace -> workspace.addPropagator(propagator, observed));
  }

  @Override
  public Solver hint(int... clause) {
    Checks.literals(clause, "hint");
    return change(workspace -> workspace.hints.add(clause, workspace.scopes.depth()));
  }

  @Override
  public Result solve(Limits limits, int... assumptions) {
    Objects.requireNonNull(limits, "limits");
    Checks.literals(assumptions, "assumptions");
    return within(Request.of().within(limits), false, workspace -> workspace.solve(assumptions));
  }

  @Override
  public Result solve(Request request) {
    Objects.requireNonNull(request, "request");
    // A formula that is refuted already would be answered without a look at the limits.
    if (guard.read(workspace -> request.isCancelled())) {
      return Answer.unknown(StopReason.INTERRUPTED);
    }
    return within(request, false, workspace -> workspace.requests.solve(request));
  }

  @Override
  public Solver push() {
    return change(workspace -> workspace.scopes.push());
  }

  @Override
  public Solver pop() {
    if (guard.ready().scopes.depth() == 0) {
      throw new IllegalStateException("there is no scope to pop");
    }
    return change(Workspace::pop);
  }

  @Override
  public Solver copy() {
    return new Session(guard.read(Workspace::copy));
  }

  @Override
  public Stream<Model> models() {
    return ModelStream.of(this, null);
  }

  @Override
  public Stream<Model> models(int... variables) {
    return ModelStream.of(this, Checks.variables(variables));
  }

  @Override
  public List<Literal> backbone() {
    return BackboneSearch.whole(this);
  }

  @Override
  public <T> T call(Request bounds, boolean continued, Function<Kernel, T> work) {
    return within(bounds, continued, workspace -> work.apply(new WorkspaceKernel(workspace)));
  }

  @Override
  public void interrupt() {
    guard.interrupt();
  }

  @Override
  public Statistics statistics() {
    return guard.read(Workspace::statistics);
  }

  @Override
  public Solver onProgress(ProgressListener listener) {
    guard.ready().engine.onProgress(Objects.requireNonNull(listener, "listener"));
    return this;
  }

  @Override
  public void trace(Consumer<Moment> listener) {
    guard.ready().engine.controls.trace(listener);
  }

  @Override
  public Moment moment() {
    return guard.ready().engine.controls.moment();
  }

  @Override
  public Solver writeProof(OutputStream out, ProofFormat format) {
    guard
        .ready()
        .writeProof(Objects.requireNonNull(out, "out"), Objects.requireNonNull(format, "format"));
    return this;
  }

  @Override
  public void close() {
    Workspace closing = guard.close();
    if (closing != null) {
      closing.engine.store.proof.flush();
    }
  }

  private Solver addCount(int[] literals, long min, long max) {
    Checks.literals(literals, "constraint");
    return change(
        workspace -> Sums.requireCount(new WorkspaceKernel(workspace), literals, min, max));
  }

  private Solver change(Consumer<Workspace> work) {
    return guard.write(
        workspace -> {
          work.accept(workspace);
          return this;
        });
  }

  /** Runs a call that may search. */
  private <T> T within(Request bounds, boolean continued, Function<Workspace, T> work) {
    return guard.write(
        workspace -> {
          ClauseStore store = workspace.engine.store;
          if (continued) {
            store.budget.restart(bounds.limits());
          } else {
            store.budget.start(bounds.limits());
            workspace.queryFreeze.end();
          }
          store.budget.heed(bounds);
          T result = work.apply(workspace);
          store.budget.heed(null);
          store.proof.flush();
          return result;
        });
  }
}
