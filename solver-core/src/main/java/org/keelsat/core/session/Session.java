package org.keelsat.core.session;

import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.ProgressListener;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.core.simplify.Pace;
import org.keelsat.internal.BulkLoader;
import org.keelsat.internal.encode.Sums;
import org.keelsat.internal.kernel.BackboneSearch;
import org.keelsat.internal.kernel.Checks;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.internal.kernel.ModelStream;

/**
 * The solver that users hold: checks each call's arguments before anything changes, and runs it
 * under the guard. The calls of a plain solve use no lambda, whose linking would slow start-up.
 */
final class Session implements Solver, Kernel.Host, BulkLoader {
  private final Guard guard;

  Session(SolverConfig config, Pace pace) {
    this(new Problem(Objects.requireNonNull(config, "config"), pace));
  }

  Session(Problem problem) {
    guard = new Guard(problem);
  }

  @Override
  public Literal newVariable() {
    UserVariables users = guard.ready().users;
    int number = users.unusedNumber();
    try {
      users.externalLiteral(number);
    } catch (Throwable thrown) {
      guard.fail(thrown);
      throw thrown;
    }
    return Literal.of(number);
  }

  @Override
  public Solver add(int... clause) {
    Checks.literals(clause, "clause");
    Problem problem = guard.enter();
    try {
      problem.add(clause);
      return this;
    } catch (Throwable thrown) {
      guard.fail(thrown);
      throw thrown;
    } finally {
      guard.leave();
    }
  }

  @Override
  public void load(int[] literals, int[] starts, int declaredVariables, int largestVariable) {
    Problem problem = guard.enter();
    try {
      problem.load(literals, starts, declaredVariables, largestVariable);
    } catch (Throwable thrown) {
      guard.fail(thrown);
      throw thrown;
    } finally {
      guard.leave();
    }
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
  public Solver hint(int... clause) {
    Checks.literals(clause, "hint");
    Problem problem = guard.ready();
    try {
      problem.hints.add(clause, problem.scopes.depth());
      return this;
    } catch (Throwable thrown) {
      guard.fail(thrown);
      throw thrown;
    }
  }

  @Override
  public Result solve(Limits limits, int... assumptions) {
    Objects.requireNonNull(limits, "limits");
    Checks.literals(assumptions, "assumptions");
    Problem problem = guard.enter();
    try {
      problem.engine.formula.budget.start(limits);
      Result result = problem.solve(assumptions);
      problem.engine.formula.proof.flush();
      return result;
    } catch (Throwable thrown) {
      guard.fail(thrown);
      throw thrown;
    } finally {
      guard.leave();
    }
  }

  @Override
  public Solver push() {
    return guarded(
        problem -> {
          problem.scopes.push();
          return this;
        });
  }

  @Override
  public Solver pop() {
    if (guard.ready().scopes.depth() == 0) {
      throw new IllegalStateException("there is no scope to pop");
    }
    return guarded(
        problem -> {
          problem.pop();
          return this;
        });
  }

  @Override
  public Solver copy() {
    Problem problem = guard.enter();
    try {
      return new Session(problem.copy());
    } finally {
      guard.leave();
    }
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
  public <T> T call(Limits limits, boolean continued, Function<Kernel, T> work) {
    Objects.requireNonNull(limits, "limits");
    return guarded(
        problem -> {
          if (continued) {
            problem.engine.formula.budget.restart(limits);
          } else {
            problem.engine.formula.budget.start(limits);
          }
          T result = work.apply(new ProblemKernel(problem));
          problem.engine.formula.proof.flush();
          return result;
        });
  }

  @Override
  public void interrupt() {
    guard.interrupt();
  }

  @Override
  public Statistics statistics() {
    Problem problem = guard.enter();
    try {
      return problem.statistics();
    } finally {
      guard.leave();
    }
  }

  @Override
  public Solver onProgress(ProgressListener listener) {
    guard.ready().engine.onProgress(Objects.requireNonNull(listener, "listener"));
    return this;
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
    Problem closing = guard.close();
    if (closing != null) {
      closing.engine.formula.proof.flush();
    }
  }

  private Solver addCount(int[] literals, long min, long max) {
    Checks.literals(literals, "constraint");
    return guarded(
        problem -> {
          Sums.requireCount(new ProblemKernel(problem), literals, min, max);
          return this;
        });
  }

  private <T> T guarded(Function<Problem, T> work) {
    Problem problem = guard.enter();
    try {
      return work.apply(problem);
    } catch (Throwable thrown) {
      guard.fail(thrown);
      throw thrown;
    } finally {
      guard.leave();
    }
  }
}
