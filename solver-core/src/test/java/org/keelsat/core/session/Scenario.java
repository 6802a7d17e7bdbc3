package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.testing.ForwardChecker;
import org.keelsat.core.testing.Oracle;
import org.keelsat.core.testing.RandomClauses;
import org.keelsat.core.testing.RandomConfigs;

/** One random life of a solver, mirrored in a plain list of clauses. */
final class Scenario {
  private static final double[] PACES = {0.0005, 0.002, 0.01, 0.05};

  private final Random random;
  private final Solver solver;
  private final RandomClauses source;
  private final List<int[]> clauses = new ArrayList<>();
  private final TreeSet<Integer> named = new TreeSet<>();
  private final ByteArrayOutputStream proof = new ByteArrayOutputStream();
  private final ForwardChecker checker;

  /** Checks of models that are first read after the solver has moved on. */
  private final List<Runnable> lateChecks = new ArrayList<>();

  private int[] assumptions = {};
  private boolean refuted;

  private Scenario(Random random) {
    this.random = random;
    solver = new Session(RandomConfigs.next(random), new Pace(PACES[random.nextInt(PACES.length)]));
    source = new RandomClauses(random);
    ProofFormat format = random.nextBoolean() ? ProofFormat.TEXT : ProofFormat.BINARY;
    solver.writeProof(proof, format);
    checker = new ForwardChecker(format);
  }

  /** Returns the solver's counters at the end. */
  static Map<String, Long> run(Random random) {
    Scenario scenario = new Scenario(random);
    scenario.addAsFormula(scenario.source.opening());
    for (int steps = 2 + random.nextInt(25); steps > 0 && !scenario.refuted; steps--) {
      scenario.step();
    }
    Map<String, Long> counters = scenario.solver.statistics().counters();
    scenario.solver.close();
    scenario.lateChecks.forEach(Runnable::run);
    return counters;
  }

  private void step() {
    switch (random.nextInt(10)) {
      case 0 -> addAsFormula(source.more());
      case 1, 2 -> source.more().forEach(this::add);
      case 3 -> assertThat(named.add(solver.newVariable().variable())).isTrue();
      case 4 -> solveInSlices();
      default -> check(solver.solve(nextAssumptions()));
    }
  }

  private void add(int[] clause) {
    solver.add(clause);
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
    checker.addGiven(clause);
    name(clause);
  }

  private void name(int[] literals) {
    Arrays.stream(literals).forEach(literal -> named.add(Math.abs(literal)));
  }

  /** Often keeps a prefix of the last assumptions, as a user who refines a query does. */
  private int[] nextAssumptions() {
    int kept = random.nextInt(assumptions.length + 1);
    assumptions = Arrays.copyOf(assumptions, random.nextInt(3) == 0 ? 0 : kept + random.nextInt(4));
    for (int i = kept; i < assumptions.length; i++) {
      assumptions[i] = source.literal();
    }
    name(assumptions);
    return assumptions;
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
      check(solver.solve(limits, assumptions));
      assertThat(solver.statistics().conflicts() - before)
          .isLessThanOrEqualTo(limits.maxConflicts());
    }
  }

  private void check(Result result) {
    checker.checkSteps(proof.toByteArray());
    proof.reset();
    if (result.isSatisfiable()) {
      checkModel(result.model());
    } else if (result.isUnsatisfiable()) {
      int[] failed = result.failedAssumptions().stream().mapToInt(Literal::toDimacs).toArray();
      assertThat(failed).doesNotHaveDuplicates();
      assertThat(Arrays.stream(failed).boxed())
          .isSubsetOf(Arrays.stream(assumptions).boxed().toList());
      assertThat(checker.refutes(failed)).as("the proof refutes the failed assumptions").isTrue();
      assertThat(Oracle.isSatisfiable(clauses, failed)).as("Sat4j on the failed").isFalse();
      refuted = failed.length == 0 && random.nextBoolean();
    }
  }

  private void checkModel(Model model) {
    List<int[]> required = new ArrayList<>(clauses);
    Arrays.stream(assumptions).forEach(literal -> required.add(new int[] {literal}));
    Runnable check = () -> Oracle.assertSatisfies(model, required);
    if (random.nextBoolean()) {
      check.run();
    }
    lateChecks.add(check);
  }
}
