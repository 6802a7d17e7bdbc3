package org.keelsat;

import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.keelsat.internal.BulkLoader;

/**
 * An incremental SAT solver: add clauses, solve under assumptions, add more, solve again.
 *
 * <pre>{@code
 * try (Solver solver = Solver.create()) {
 *   Literal a = solver.newVariable(), b = solver.newVariable();
 *   Result result = solver.add(a.implies(b)).solve(a);
 *   boolean forced = result.model().isTrue(b);
 * }
 * }</pre>
 *
 * <h2>Literals</h2>
 *
 * Any int but 0 and {@code Integer.MIN_VALUE} is a literal, in any clause or assumption, at any
 * time, with no declaring and no freezing. Memory follows the variables used, not the largest
 * number. Duplicates and tautologies are fine. A solver holds at most 250 million variables, and
 * about two billion words each of clauses and of watches; past that it throws {@link
 * IllegalStateException}.
 *
 * <h2>Errors</h2>
 *
 * A contradiction is an answer, never an exception. A call that is rejected for its arguments
 * changes nothing. If a call fails half-way (memory ran out, a strategy or listener threw, the
 * proof could not be written), that failure reaches the caller, and every later call but {@link
 * #close} and {@link #interrupt} throws an {@link IllegalStateException} that names it.
 *
 * <h2>Threads</h2>
 *
 * One thread at a time may use a solver; only {@link #interrupt} may be called by another. A call
 * made during a solve, as from a listener, throws {@link IllegalStateException}. A one-thread
 * solver starts no thread, prints nothing and shares no mutable state with another. Until a time
 * limit or an interrupt fires, the same calls, configuration and seed give the same search on any
 * JVM, with or without a proof or a listener. The one exception is that a proof turns counts and
 * sums into clauses, where they would otherwise be handled natively.
 *
 * <p>With more {@linkplain SolverConfig.Builder#threads threads}, that takes {@linkplain
 * SolverConfig.Builder#deterministic deterministic mode}. None of them outlives a call. The
 * listener stays on the calling thread; a proof is written by one thread at a time.
 *
 * <p>Only KeelSAT implements this interface, which may gain methods.
 */
public interface Solver extends AutoCloseable {
  /** Creates an empty solver with the default configuration. */
  static Solver create() {
    return create(SolverConfig.DEFAULT);
  }

  /** Creates an empty solver, with strategies of its own made by the configuration's factories. */
  static Solver create(SolverConfig config) {
    return Engines.create(config);
  }

  /**
   * Declares the variable after the largest one named or declared so far, starting at 1, and
   * returns its positive literal. Once 2,147,483,647 is taken, it is the smallest unused variable.
   */
  Literal newVariable();

  /**
   * Declares a variable as {@link #newVariable} does, but one that is no part of your problem, such
   * as a guard. Use it like any other, and read it by {@link Model#isTrue}. No model lists it, two
   * models never differ in it alone, and no backbone has it, unless you ask for it by name.
   */
  Literal newHiddenVariable();

  /**
   * Adds the clause of these DIMACS literals, without a closing 0. The array is not kept.
   *
   * @return this solver
   * @throws IllegalArgumentException if one is 0 or {@code Integer.MIN_VALUE}
   */
  Solver add(int... clause);

  /** Adds the clause of these literals, and returns this solver. */
  default Solver add(Literal... clause) {
    return add(Literal.numbers(clause));
  }

  /** Adds a clause, and returns this solver. */
  default Solver add(Clause clause) {
    return add(clause.toDimacs());
  }

  /** Adds a formula's clauses, declares its variables, and returns this solver. */
  default Solver add(Cnf formula) {
    Objects.requireNonNull(formula, "formula").loadInto((BulkLoader) this);
    return this;
  }

  /**
   * Requires that at most {@code k} of these DIMACS literals hold, and declares their variables.
   * Any {@code k} is allowed, and each occurrence of a literal counts. Unit propagation finds every
   * literal that the bound forces. A large constraint takes memory linear in its literals, unless a
   * proof is being written.
   *
   * @return this solver
   * @throws IllegalArgumentException if a literal is 0 or {@code Integer.MIN_VALUE}
   */
  Solver addAtMost(int k, int... literals);

  /** Requires that at most {@code k} literals hold; see {@link #addAtMost(int, int...)}. */
  default Solver addAtMost(int k, Literal... literals) {
    return addAtMost(k, Literal.numbers(literals));
  }

  /** The same for no literals, a call that would else be ambiguous. */
  default Solver addAtMost(int k) {
    return addAtMost(k, new int[0]);
  }

  /** Requires that at least {@code k} literals hold; see {@link #addAtMost(int, int...)}. */
  Solver addAtLeast(int k, int... literals);

  /** Requires that at least {@code k} literals hold; see {@link #addAtMost(int, int...)}. */
  default Solver addAtLeast(int k, Literal... literals) {
    return addAtLeast(k, Literal.numbers(literals));
  }

  /** The same for no literals, a call that would else be ambiguous. */
  default Solver addAtLeast(int k) {
    return addAtLeast(k, new int[0]);
  }

  /** Requires that exactly {@code k} literals hold; see {@link #addAtMost(int, int...)}. */
  Solver addExactly(int k, int... literals);

  /** Requires that exactly {@code k} literals hold; see {@link #addAtMost(int, int...)}. */
  default Solver addExactly(int k, Literal... literals) {
    return addExactly(k, Literal.numbers(literals));
  }

  /** The same for no literals, a call that would else be ambiguous. */
  default Solver addExactly(int k) {
    return addExactly(k, new int[0]);
  }

  /**
   * Lets a propagator observe the variables of these DIMACS literals, and declares them. It holds
   * in every solve and query until the current scope is popped. Adding it again makes it observe
   * more.
   *
   * <p>While there is a propagator, only the calling thread searches. A {@link #copy} does not get
   * it. While a proof is written, the clauses that it has given join the export as inputs: the
   * proof shows that the answer follows from those, and you vouch for them.
   *
   * @return this solver
   * @throws IllegalArgumentException if a literal is 0 or {@code Integer.MIN_VALUE}
   */
  Solver addPropagator(Propagator propagator, int... observed);

  /**
   * Adds a propagator over these literals' variables; see {@link #addPropagator(Propagator,
   * int...)}.
   */
  default Solver addPropagator(Propagator propagator, Literal... observed) {
    return addPropagator(propagator, Literal.numbers(observed));
  }

  /**
   * Suggests a clause of DIMACS literals that probably holds in some model, to steer the search. To
   * suggest a solution, call it once for each literal. A hint is no part of the formula: however
   * wrong, it changes only which model or which failed assumptions come back, and how soon.
   *
   * <p>A hint lasts until its scope is popped or it is refuted, which may take other hints and the
   * assumptions of one call. It declares no variable, and rests until all of its own are named.
   * Equal hints count once, and a hint of one literal replaces that of its opposite.
   *
   * @return this solver
   * @throws IllegalArgumentException if a literal is 0 or {@code Integer.MIN_VALUE}
   */
  Solver hint(int... clause);

  /** Suggests the clause of these literals; see {@link #hint(int...)}. */
  default Solver hint(Literal... clause) {
    return hint(Literal.numbers(clause));
  }

  /** Suggests a clause; see {@link #hint(int...)}. */
  default Solver hint(Clause clause) {
    return hint(clause.toDimacs());
  }

  /** Decides whether the clauses have a model. */
  default Result solve() {
    return solve(Limits.none());
  }

  /** Solves under assumptions; see {@link #solve(Limits, int...)}. */
  default Result solve(int... assumptions) {
    return solve(Limits.none(), assumptions);
  }

  /** Solves under assumptions; see {@link #solve(Limits, int...)}. */
  default Result solve(Literal... assumptions) {
    return solve(Limits.none(), assumptions);
  }

  /** Solves within limits; see {@link #solve(Limits, int...)}. */
  default Result solve(Limits limits) {
    return solve(limits, new int[0]);
  }

  /** Solves under assumptions, within limits; see {@link #solve(Limits, int...)}. */
  default Result solve(Limits limits, Literal... assumptions) {
    return solve(limits, Literal.numbers(assumptions));
  }

  /**
   * Decides whether the clauses have a model in which the assumptions hold. Assumptions and limits
   * count for this call only. What the solver learns, it keeps: after {@link Status#UNKNOWN}, the
   * next call goes on from there.
   *
   * <p>{@link Thread#interrupt} stops the call as {@link #interrupt} does, and the thread's flag
   * stays set.
   *
   * @throws IllegalArgumentException if an assumption is 0 or {@code Integer.MIN_VALUE}
   */
  Result solve(Limits limits, int... assumptions);

  /** Solves under all that a request says, and otherwise as {@link #solve(Limits, int...)} does. */
  Result solve(Request request);

  /**
   * Opens a scope: what is added from now on lasts until the matching {@link #pop}. Scopes nest.
   *
   * @return this solver
   */
  Solver push();

  /**
   * Takes back the clauses and constraints added since the last {@link #push}, and in time their
   * memory, unless a proof is being written. The user's variables stay declared.
   *
   * @return this solver
   * @throws IllegalStateException if no scope is open
   */
  Solver pop();

  /**
   * Returns an independent solver with the same configuration, variables, clauses, hints and
   * scopes. It has fresh strategies, has learned nothing, and has no propagator, listener or proof.
   */
  Solver copy();

  /**
   * Returns every model over all variables named or declared so far; see {@link #models(int...)}.
   *
   * @throws IllegalStateException if a formula has declared more than ten million variables
   */
  Stream<Model> models();

  /**
   * Returns each assignment of these variables that some model extends, exactly once. Its {@link
   * Model} refuses other variables, and an empty list of variables has at most one.
   *
   * <p>The stream is lazy, needs no closing, and leaves the formula as it was, also when abandoned.
   * The solver may be asked other things in between; after an addition, a push or a pop the stream
   * throws {@link java.util.ConcurrentModificationException}. From its first element to its last it
   * counts as running for {@link #interrupt}, and then throws {@link
   * java.util.concurrent.CancellationException}. For limits and assumptions, use {@code
   * org.keelsat.query.Queries}.
   *
   * @throws IllegalArgumentException if a variable is not positive
   */
  Stream<Model> models(int... variables);

  /** Returns the models over these literals' variables; see {@link #models(int...)}. */
  default Stream<Model> models(Literal... variables) {
    int[] numbers = new int[variables.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = variables[i].variable();
    }
    return models(numbers);
  }

  /**
   * Returns the literals that hold in every model, by ascending variable. For limits, assumptions
   * and chosen variables, use {@code org.keelsat.query.Queries}.
   *
   * @throws IllegalStateException if there is no model
   * @throws java.util.concurrent.CancellationException if the call is interrupted
   */
  List<Literal> backbone();

  /**
   * Makes the running solve answer {@link Status#UNKNOWN} as promptly as a {@linkplain Limits#time
   * time limit} does: within 100 ms on formulas of up to about a million clauses. Any thread may
   * call it. When no solve is running it does nothing, also to the next one.
   */
  void interrupt();

  /** Returns the counters as they stand. */
  Statistics statistics();

  /** Sets the listener of later solves, in place of any earlier one, and returns this solver. */
  Solver onProgress(ProgressListener listener);

  /**
   * Writes a DRAT proof of all that the solver derives. After an unsatisfiable answer, the proof so
   * far refutes the formula's {@code org.keelsat.query.Export} together with the failed assumptions
   * as unit clauses, and the request's clauses. The stream is flushed at the end of each solve and
   * by {@link #close}, and never closed. A failure to write is an {@link
   * java.io.UncheckedIOException}.
   *
   * @return this solver
   * @throws IllegalStateException if a clause or a scope was added already, or a proof is being
   *     written
   */
  Solver writeProof(OutputStream out, ProofFormat format);

  /**
   * Releases the solver's memory; results stay valid. Later calls throw {@link
   * IllegalStateException}, except this one and {@link #interrupt}. A solver that is dropped
   * without it is collected like any object.
   */
  @Override
  void close();
}
