package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.ProofFormat;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.StopReason;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Invariants;
import org.keelsat.core.testing.AtMostTheory.Temper;
import org.keelsat.core.testing.ClausePropagator;
import org.keelsat.core.testing.ForwardChecker;
import org.keelsat.core.testing.Oracle;
import org.keelsat.core.testing.RandomClauses;
import org.keelsat.query.Export;

/** One random life of a solver, mirrored in a plain list of clauses. */
final class Scenario {
  private static final double[] PACES = {0.0005, 0.002, 0.01, 0.05};
  private static final List<Temper> TEMPERS = List.of(Temper.values());

  private final Random random;
  private final boolean interrupts;
  private final boolean hinting;
  private final boolean counting;

  /** Formulas are held without a copy until a single clause has come. */
  private final boolean onlyFormulas;

  /** Copies know nothing of a theory, so such a life has none. */
  private final boolean withTheories;

  private final ScopedTheories theories;
  private final RandomClauses source;
  private final List<int[]> clauses = new ArrayList<>();

  /** For each open scope, how many clauses there were before it. */
  private final Deque<Integer> scopes = new ArrayDeque<>();

  private final TreeSet<Integer> named = new TreeSet<>();
  private final ByteArrayOutputStream proof = new ByteArrayOutputStream();
  private final Map<String, Long> counters = new TreeMap<>();

  /** Checks of models that are first read after the solver has moved on. */
  private final List<Runnable> lateChecks = new ArrayList<>();

  private Solver solver;

  /** Null without a proof, which is when helpers are used again. */
  private ForwardChecker checker;

  /** Null for a copy, and with threads, where another engine may have found the model. */
  private ClauseStore store;

  private int exportedClauses;
  private int[] assumptions = {};

  /** The clauses of the request that is being checked. */
  private List<int[]> temporary = List.of();

  private boolean guarded;
  private ClausePropagator outermost;
  private boolean refuted;

  private Scenario(Random random, SolverConfig config, boolean interrupts) {
    this.random = random;
    this.interrupts = interrupts;
    hinting = random.nextInt(3) == 0;
    counting = random.nextInt(3) == 0;
    onlyFormulas = random.nextInt(4) == 0;
    Workspace workspace = new Workspace(config, new Pace(PACES[random.nextInt(PACES.length)]));
    solver = new Session(workspace);
    store = config.threads() == 1 ? workspace.engine.store : null;
    withTheories = random.nextInt(config.threads() == 1 ? 3 : 8) == 0;
    theories = new ScopedTheories(workspace);
    source = new RandomClauses(random);
    if (random.nextInt(3) > (counting ? 1 : 0)) {
      ProofFormat format = random.nextBoolean() ? ProofFormat.TEXT : ProofFormat.BINARY;
      solver.writeProof(proof, format);
      checker = new ForwardChecker(format);
    }
  }

  /** Returns the solver's counters at the end. */
  static Map<String, Long> run(Random random, SolverConfig config, boolean interrupts) {
    Scenario scenario = new Scenario(random, config, interrupts);
    if (random.nextInt(6) == 0) {
      scenario.push();
    }
    List<int[]> opening = scenario.source.opening();
    // The theories need room, or they would mostly meet a contradiction.
    scenario.addAsFormula(
        scenario.withTheories || scenario.counting
            ? opening.subList(0, opening.size() * 3 / 4)
            : opening);
    for (int steps = 2 + random.nextInt(40); steps > 0 && !scenario.refuted; steps--) {
      scenario.step();
    }
    if (random.nextInt(3) == 0) {
      scenario.checkNoClauseIsLost();
    }
    scenario.close();
    scenario.theories.addCounters(scenario.counters);
    scenario.lateChecks.forEach(Runnable::run);
    return scenario.counters;
  }

  private void step() {
    while (counting && random.nextInt(3) == 0) {
      addCount();
    }
    if (hinting && random.nextInt(3) == 0) {
      hint();
    }
    while (withTheories && random.nextInt(3) == 0) {
      if (store != null && random.nextBoolean()) {
        addTheory();
      } else {
        addPropagator();
      }
    }
    if (interrupts && random.nextInt(5) == 0) {
      solveWithInterrupt();
    }
    switch (random.nextInt(34)) {
      case 0, 1 -> addAsFormula(source.more());
      case 2, 3, 4, 5, 6 -> source.more().forEach(this::add);
      case 7 -> assertThat(named.add(solver.newVariable().variable())).isTrue();
      case 8, 9 -> solveInSlices();
      case 10, 11, 12 -> push();
      case 13, 14, 15 -> pop();
      case 16 -> checkQueries();
      case 17 -> replaceByCopy();
      case 18, 19, 20, 21, 22, 23 -> checkRequest();
      default -> check(solver.solve(nextAssumptions()));
    }
  }

  private int[] distinctLiterals() {
    Set<Integer> used = new HashSet<>();
    return IntStream.generate(source::literal)
        .limit(1 + random.nextInt(8))
        .filter(literal -> used.add(Math.abs(literal)))
        .toArray();
  }

  private void addCount() {
    int[] literals = name(distinctLiterals());
    int k = (literals.length + random.nextInt(2)) / 2;
    solver.addAtMost(k, literals);
    clauses.addAll(ScopedTheories.asClauses(k, literals));
  }

  private void addTheory() {
    int[] literals = distinctLiterals();
    int k = (literals.length + random.nextInt(2)) / 2;
    theories.add(k, name(literals), TEMPERS.get(random.nextInt(TEMPERS.size())));
    clauses.addAll(ScopedTheories.asClauses(k, literals));
  }

  private void addPropagator() {
    List<int[]> enforced = someClauses(1 + random.nextInt(4));
    ClausePropagator propagator = new ClausePropagator(enforced, random.nextLong(), counters);
    if (outermost != null && scopes.isEmpty() && random.nextBoolean()) {
      outermost.enforce(enforced);
      propagator = outermost;
    }
    outermost = scopes.isEmpty() ? propagator : outermost;
    solver.addPropagator(propagator, enforced.stream().flatMapToInt(Arrays::stream).toArray());
    clauses.addAll(enforced);
  }

  private void checkRequest() {
    temporary = someClauses(random.nextBoolean() ? 1 : random.nextInt(4));
    int[] order = someLiterals(random.nextBoolean() ? 0 : random.nextInt(12));
    guarded = temporary.size() > (order.length == 0 ? 1 : 0);
    Request request =
        request().preferring(order).withPhases(someLiterals(random.nextInt(3) * random.nextInt(3)));
    AtomicInteger polls =
        new AtomicInteger(random.nextInt(4) == 0 ? random.nextInt(4) : Integer.MAX_VALUE);
    boolean mayCancel = store != null;
    Result result = solver.solve(request.until(() -> mayCancel && polls.getAndDecrement() <= 0));
    if (result.status() == Status.UNKNOWN) {
      assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
      assertThat(polls).hasValueLessThan(0);
      result = solver.solve(request);
    }
    check(result);
    if (result.isSatisfiable()) {
      assertThat(Arrays.stream(Oracle.best(required(), order))).allMatch(result.model()::isTrue);
    }
    guarded = false;
    temporary = List.of();
  }

  private Request request() {
    Request request = Request.of(nextAssumptions());
    for (int[] clause : temporary) {
      request = request.withClause(clause);
    }
    return request;
  }

  private List<int[]> someClauses(int count) {
    return Stream.generate(
            () -> someLiterals(random.nextInt(60) == 0 ? random.nextInt(2) : 2 + random.nextInt(3)))
        .limit(count)
        .toList();
  }

  private int[] someLiterals(int count) {
    return name(IntStream.generate(source::literal).limit(count).toArray());
  }

  /** Returns the clauses, with those of the request. */
  private List<int[]> inForce() {
    return Stream.concat(clauses.stream(), temporary.stream()).toList();
  }

  private List<int[]> required() {
    return Stream.concat(
            inForce().stream(), Arrays.stream(assumptions).mapToObj(l -> new int[] {l}))
        .toList();
  }

  private void checkQueries() {
    temporary = someClauses(random.nextInt(3));
    QueryCheck check = new QueryCheck(solver, inForce(), request(), someVariables());
    temporary = List.of();
    check.checkSearches(random);
    if (!withTheories) {
      check.checkClausesAsGiven();
    }
  }

  /** A model shows a lost clause only by chance. Assuming a clause false shows it for certain. */
  private void checkNoClauseIsLost() {
    for (int[] clause : clauses) {
      Result result = solver.solve(Arrays.stream(clause).map(literal -> -literal).toArray());
      assertThat(result.isUnsatisfiable()).as(() -> Arrays.toString(clause)).isTrue();
    }
  }

  /** Longer hints reach the graph's inner nodes, and many of them its deep refutations. */
  private void hint() {
    int shortest = 1 + random.nextInt(3);
    for (int left = random.nextInt(20 * shortest * shortest); left >= 0; left--) {
      int size = random.nextInt(50) == 0 ? 0 : shortest + random.nextInt(2);
      solver.hint(IntStream.range(0, size).map(i -> source.literal()).toArray());
    }
  }

  private void solveWithInterrupt() {
    long nanos = random.nextInt(1_000_000);
    Solver target = solver;
    Thread caller = Thread.currentThread();
    Runnable interrupt = random.nextBoolean() ? target::interrupt : caller::interrupt;
    CompletableFuture<Void> done =
        CompletableFuture.runAsync(
            () -> {
              LockSupport.parkNanos(nanos);
              interrupt.run();
            });
    Result result = solver.solve(nextAssumptions());
    done.join();
    boolean flagged = Thread.interrupted();
    if (result.status() == Status.UNKNOWN) {
      assertThat(result.stopReason()).as("flag: %s", flagged).isEqualTo(StopReason.INTERRUPTED);
    } else {
      check(result);
    }
  }

  private void push() {
    solver.push();
    scopes.push(clauses.size());
  }

  private void pop() {
    if (!scopes.isEmpty()) {
      solver.pop();
      theories.afterPop();
      clauses.subList(scopes.pop(), clauses.size()).clear();
    }
  }

  /** The original then takes a contradiction, which the copy must not notice. */
  private void replaceByCopy() {
    if (!withTheories && random.nextBoolean()) {
      Solver copy = solver.copy();
      assertThat(solver.add(1).add(-1).solve().isUnsatisfiable()).isTrue();
      close();
      solver = copy;
      checker = null;
      store = null;
    }
  }

  private void close() {
    solver.statistics().counters().forEach((name, count) -> counters.merge(name, count, Long::sum));
    solver.close();
  }

  private void add(int[] clause) {
    if (onlyFormulas) {
      solver.add(Cnf.builder().add(clause).build());
    } else {
      solver.add(clause);
    }
    record(clause);
  }

  private void addAsFormula(List<int[]> more) {
    Cnf.Builder formula = Cnf.builder();
    more.forEach(formula::add);
    solver.add(formula.build());
    more.forEach(this::record);
  }

  private void record(int[] clause) {
    clauses.add(clause);
    name(clause);
  }

  private int[] name(int[] literals) {
    Arrays.stream(literals).forEach(literal -> named.add(Math.abs(literal)));
    return literals;
  }

  private int[] someVariables() {
    return name(
        IntStream.range(0, random.nextInt(5)).map(i -> Math.abs(source.literal())).toArray());
  }

  /** Often keeps a prefix of the last assumptions, as a user who refines a query does. */
  private int[] nextAssumptions() {
    int kept = random.nextInt(assumptions.length + 1);
    assumptions = Arrays.copyOf(assumptions, random.nextInt(3) == 0 ? 0 : kept + random.nextInt(4));
    for (int i = kept; i < assumptions.length; i++) {
      assumptions[i] = source.literal();
    }
    return name(assumptions);
  }

  /** Stops the solver at arbitrary points, inside simplification too, and may leave it there. */
  private void solveInSlices() {
    nextAssumptions();
    for (int slices = 1 + random.nextInt(30); slices > 0; slices--) {
      Limits limits =
          random.nextInt(4) == 0
              ? Limits.conflicts(random.nextInt(10))
              : Limits.ticks(random.nextInt(3000));
      long before = solver.statistics().conflicts();
      Result result = solver.solve(limits, assumptions);
      assertThat(solver.statistics().conflicts() - before)
          .isLessThanOrEqualTo(limits.maxConflicts());
      if (result.isSatisfiable() || result.isUnsatisfiable()) {
        check(result);
        return;
      }
    }
  }

  private void check(Result result) {
    if (result.isSatisfiable()) {
      checkModel(result.model());
      checkProof(null);
      if (store != null) {
        Invariants.check(store);
      }
      return;
    }
    int[] failed = result.failedAssumptions().stream().mapToInt(Literal::toDimacs).toArray();
    assertThat(failed).doesNotHaveDuplicates();
    assertThat(Arrays.stream(failed).boxed())
        .isSubsetOf(Arrays.stream(assumptions).boxed().toList());
    assertThat(Oracle.isSatisfiable(inForce(), failed)).as("Sat4j on the failed").isFalse();
    checkProof(failed);
    refuted = failed.length == 0 && temporary.isEmpty() && scopes.isEmpty() && random.nextBoolean();
  }

  /** With a proof the export only grows, but for the units of scopes and a request at its end. */
  private void checkProof(int[] failed) {
    if (checker == null) {
      return;
    }
    Export export = Export.of(solver);
    Cnf cnf = export.formula();
    int passing = scopes.size() + (failed != null && guarded ? 1 : 0);
    for (; exportedClauses < cnf.clauseCount() - passing; exportedClauses++) {
      checker.addGiven(cnf.clause(exportedClauses).toDimacs());
    }
    theories.passInputsTo(checker);
    checker.checkSteps(proof.toByteArray());
    proof.reset();
    if (failed != null) {
      IntStream selectors =
          IntStream.range(exportedClauses, cnf.clauseCount()).map(unit -> cnf.literal(unit, 0));
      int[] units =
          IntStream.concat(selectors, Arrays.stream(failed).map(export::literal)).toArray();
      List<int[]> more =
          temporary.stream().map(c -> Arrays.stream(c).map(export::literal).toArray()).toList();
      assertThat(checker.refutes(units, more))
          .as("the proof refutes the failed assumptions")
          .isTrue();
    }
  }

  private void checkModel(Model model) {
    List<int[]> required = required();
    Runnable check = () -> Oracle.assertSatisfies(model, required);
    if (random.nextBoolean()) {
      check.run();
    }
    lateChecks.add(check);
  }
}
