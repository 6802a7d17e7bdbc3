package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.keelsat.core.session.RandomFormulas.NUMBERED;
import static org.keelsat.core.session.RandomFormulas.VARIABLES;
import static org.keelsat.core.session.RandomFormulas.holds;
import static org.keelsat.core.session.RandomFormulas.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.core.session.RandomFormulas.Known;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.testing.RandomConfigs;
import org.keelsat.logic.Logic;
import org.keelsat.query.Explanations;
import org.keelsat.query.Outcome;
import org.keelsat.query.Queries;
import org.keelsat.query.Rules;

/** One random life of a solver with formulas, rules and scopes, mirrored in truth tables. */
final class LogicScenario {
  private static final int LABELS = 7;

  /** The label of constraints that have none. */
  private static final int HARD = -1;

  private record Constraint(int label, BitSet table, int depth) {}

  private final Random random;
  private final Set<String> seen;
  private final RandomFormulas source;
  private Solver solver;
  private Logic logic;
  private Rules<Integer> rules;

  /** Hard, as far as {@link #rules} can tell. */
  private Rules<String> otherRules;

  private final List<Constraint> constraints = new ArrayList<>();
  private final Set<Integer> disabled = new HashSet<>();
  private int depth;

  /** Notes in {@code seen} which kinds of answer came up. */
  LogicScenario(Random random, Set<String> seen) {
    this.random = random;
    this.seen = seen;
    solver = new Session(RandomConfigs.next(random), new Pace(0.001));
    logic = Logic.of(solver);
    rules = Rules.of(logic);
    otherRules = Rules.of(logic);
    source = new RandomFormulas(random);
  }

  void run() {
    IntStream.range(0, NUMBERED).forEach(i -> solver.newVariable());
    for (int steps = 10 + random.nextInt(50); steps > 0; steps--) {
      step();
    }
    checkModels();
    noteCounters();
  }

  private void noteCounters() {
    solver.statistics().counters().entrySet().stream()
        .filter(counter -> counter.getValue() > 0)
        .forEach(counter -> seen.add(counter.getKey()));
    solver.close();
  }

  private void step() {
    switch (random.nextInt(25)) {
      case 0, 1 -> push();
      case 2, 3 -> pop();
      case 4 -> addPlain();
      case 5 -> addFormula();
      case 6, 7, 8, 9 -> addRule();
      case 10 -> checkLiteral();
      case 11 -> checkModels();
      case 12 -> checkFailedAssumptions();
      case 13 -> checkRepair();
      case 14, 15, 16, 17 -> changeRule();
      case 18 -> checkAllConflictsAndRepairs();
      case 19 -> checkPrimeImplicant();
      case 20 -> checkBestModel();
      case 21 -> replaceByCopy();
      case 22 -> addWithHiddenVariable();
      default -> checkConflict();
    }
  }

  private void push() {
    solver.push();
    depth++;
  }

  private void pop() {
    if (depth > 0) {
      solver.pop();
      depth--;
      constraints.removeIf(constraint -> constraint.depth > depth);
      disabled.retainAll(constraints.stream().map(Constraint::label).toList());
    }
  }

  private void changeRule() {
    int label = random.nextInt(LABELS);
    int kind = random.nextInt(3);
    IntConsumer change =
        List.<IntConsumer>of(rules::disable, rules::enable, rules::remove).get(kind);
    if (constraints.stream().noneMatch(constraint -> constraint.label == label)) {
      assertThatIllegalArgumentException().isThrownBy(() -> change.accept(label));
      return;
    }
    change.accept(label);
    disabled.remove(label);
    if (kind == 0) {
      disabled.add(label);
    } else if (kind == 2) {
      constraints.removeIf(constraint -> constraint.label == label);
    }
  }

  private void replaceByCopy() {
    Logic copy = logic.copy();
    rules = rules.copyFor(copy);
    otherRules = otherRules.copyFor(copy);
    noteCounters();
    logic = copy;
    solver = copy.solver();
  }

  /** The two clauses leave their resolvent on the other variables. */
  private void addWithHiddenVariable() {
    int[] literals = source.literals(2);
    int[] numbers = dimacs(literals);
    expect(HARD, table(row -> holds(literals[0], row) || holds(literals[1], row)));
    int hidden = solver.newHiddenVariable().toDimacs();
    solver.add(hidden, numbers[0]).add(-hidden, numbers[1]);
    solver
        .models()
        .limit(2)
        .forEach(model -> assertThat(model.toDimacs()).doesNotContain(hidden, -hidden));
  }

  private void checkBestModel() {
    int[] order = source.literals(random.nextInt(12));
    Known known = source.next();
    dimacs(IntStream.rangeClosed(1, VARIABLES).toArray());
    BitSet best = models(any -> true);
    for (int literal : order) {
      BitSet better = table(row -> holds(literal, row));
      if (best.intersects(better)) {
        best.and(better);
      }
    }
    Result result = solver.solve(Request.of().preferring(dimacs(order)));
    assertThat(result.isSatisfiable()).isEqualTo(!best.isEmpty());
    if (result.isSatisfiable()) {
      assertThat(best.get(row(result.model()))).isTrue();
      assertThat(logic.isTrue(known.formula(), result.model()))
          .isEqualTo(known.holds(row(result.model())));
    }
  }

  private void checkPrimeImplicant() {
    List<Integer> variables =
        Arrays.stream(dimacs(IntStream.rangeClosed(1, VARIABLES).toArray())).boxed().toList();
    Result result = solver.solve();
    if (result.isSatisfiable()) {
      List<Literal> all =
          variables.stream()
              .sorted()
              .map(v -> Literal.of(result.model().isTrue(v) ? v : -v))
              .toList();
      Queries queries = Queries.of(solver).over(all.toArray(Literal[]::new)).within(limits());
      checkMinimal(
          "implicant",
          queries.primeImplicant(result.model()),
          all,
          chosen -> {
            BitSet rows =
                table(
                    row ->
                        chosen.stream()
                            .allMatch(
                                l ->
                                    holds(variables.indexOf(l.variable()) + 1, row)
                                        == l.isPositive()));
            rows.andNot(models(any -> true));
            return rows.isEmpty();
          });
    }
  }

  private void checkAllConflictsAndRepairs() {
    int[] assumptions = source.literals(random.nextInt(3));
    int[] clause = source.literals(1 + random.nextInt(4));
    Request request = Request.of(dimacs(assumptions)).withClause(dimacs(clause));
    BitSet allowed = table(row -> Arrays.stream(clause).anyMatch(l -> holds(l, row)));
    List<List<Integer>> conflicts =
        minimalSets(chosen -> !models(chosen::contains, assumptions).intersects(allowed));
    List<List<Integer>> repairs =
        minimalSets(
            chosen -> models(label -> !chosen.contains(label), assumptions).intersects(allowed));
    assertThat(rules.conflicts(request)).containsExactlyInAnyOrderElementsOf(conflicts);
    assertThat(rules.repairs(request)).containsExactlyInAnyOrderElementsOf(repairs);
    seen.add("conflicts " + Math.min(conflicts.size(), 3));
    seen.add("repairs " + Math.min(repairs.size(), 3));
  }

  private List<List<Integer>> minimalSets(Predicate<List<Integer>> enough) {
    List<Integer> labels = labels().stream().distinct().toList();
    List<List<Integer>> minimal = new ArrayList<>();
    for (int bits = 0; bits < 1 << labels.size(); bits++) {
      List<Integer> chosen =
          BitSet.valueOf(new long[] {bits}).stream().mapToObj(labels::get).toList();
      if (minimal.stream().noneMatch(chosen::containsAll) && enough.test(chosen)) {
        minimal.add(chosen);
      }
    }
    return minimal;
  }

  /** Notes a constraint, and opens a scope for it if it would end all models for good. */
  private void expect(int label, BitSet table) {
    if (depth == 0 && !table.intersects(models(any -> true))) {
      push();
    }
    constraints.add(new Constraint(label, table, depth));
  }

  private void addPlain() {
    int[] literals = source.literals(2 + random.nextInt(12));
    int k = literals.length / 2 + random.nextInt(-2, 3);
    int kind = random.nextInt(4);
    IntPredicate allowed = n -> List.of(n > 0, n <= k, n >= k, n == k).get(kind);
    expect(
        HARD,
        table(
            row -> allowed.test((int) Arrays.stream(literals).filter(l -> holds(l, row)).count())));
    switch (kind) {
      case 0 -> solver.add(dimacs(literals));
      case 1 -> solver.addAtMost(k, dimacs(literals));
      case 2 -> solver.addAtLeast(k, dimacs(literals));
      default -> solver.addExactly(k, dimacs(literals));
    }
  }

  private void addFormula() {
    Known known = source.next();
    expect(HARD, known.table());
    if (random.nextInt(3) > 0) {
      logic.add(known.formula());
    } else {
      otherRules.add("other", known.formula());
    }
  }

  private void addRule() {
    Known known = source.next();
    int label = random.nextInt(LABELS);
    expect(label, known.table());
    rules.add(label, known.formula());
  }

  private void checkLiteral() {
    Known known = source.next();
    Literal literal = logic.literal(known.formula());
    dimacs(IntStream.rangeClosed(1, VARIABLES).toArray());
    for (boolean value : List.of(true, false)) {
      BitSet expected = models(any -> true);
      expected.and(table(row -> known.holds(row) == value));
      Result result = solver.solve(value ? literal : literal.not());
      assertThat(result.isSatisfiable()).isEqualTo(!expected.isEmpty());
      assertThat(result.isUnsatisfiable() || expected.get(row(result.model()))).isTrue();
    }
  }

  private void checkModels() {
    int[] variables = dimacs(IntStream.rangeClosed(1, VARIABLES).toArray());
    assertThat(solver.models(variables).mapToInt(this::row).sorted().toArray())
        .isEqualTo(models(any -> true).stream().toArray());
  }

  private void checkFailedAssumptions() {
    int[] assumptions = source.literals(random.nextInt(9));
    List<Literal> passed = Arrays.stream(dimacs(assumptions)).mapToObj(Literal::of).toList();
    checkMinimal(
        "assumptions",
        Explanations.minimalFailedAssumptions(solver, limits(), dimacs(assumptions)),
        passed,
        chosen -> {
          int[] assumed = chosen.stream().mapToInt(l -> assumptions[passed.indexOf(l)]).toArray();
          return models(any -> true, assumed).isEmpty();
        });
  }

  private void checkConflict() {
    int[] assumptions = source.literals(random.nextInt(4));
    checkMinimal(
        "conflict",
        rules.conflict(limits(), dimacs(assumptions)),
        labels(),
        chosen -> models(chosen::contains, assumptions).isEmpty());
  }

  private void checkRepair() {
    int[] assumptions = source.literals(random.nextInt(4));
    checkMinimal(
        "repair",
        rules.repair(limits(), dimacs(assumptions)),
        labels(),
        chosen -> !models(label -> !chosen.contains(label), assumptions).isEmpty());
  }

  /** What a set is {@code enough} for, a larger one is too. */
  private <T> void checkMinimal(
      String kind, Outcome<Optional<List<T>>> outcome, List<T> all, Predicate<List<T>> enough) {
    Optional<List<T>> found = outcome.partial();
    if (found.isPresent()) {
      assertThat(found.get())
          .isEqualTo(all.stream().distinct().filter(found.get()::contains).toList())
          .matches(chosen -> enough.test(List.copyOf(chosen)), "is enough for " + kind);
    }
    if (!outcome.isComplete()) {
      seen.add(kind + (found.isPresent() ? " partial" : " unknown"));
    } else if (found.isEmpty()) {
      assertThat(enough.test(all)).as(kind).isFalse();
      seen.add(kind + " none");
    } else {
      for (T item : found.get()) {
        List<T> fewer = found.get().stream().filter(other -> !other.equals(item)).toList();
        assertThat(enough.test(fewer)).as("%s without %s", kind, item).isFalse();
      }
      seen.add(kind + " of " + Math.min(found.get().size(), 2));
    }
  }

  private Limits limits() {
    return random.nextInt(4) > 0 ? Limits.none() : Limits.ticks(random.nextInt(2000));
  }

  private List<Integer> labels() {
    return constraints.stream()
        .map(Constraint::label)
        .filter(label -> label != HARD && !disabled.contains(label))
        .toList();
  }

  private BitSet models(IntPredicate inForce, int... assumptions) {
    BitSet models = table(row -> Arrays.stream(assumptions).allMatch(l -> holds(l, row)));
    constraints.stream()
        .filter(constraint -> !disabled.contains(constraint.label))
        .filter(constraint -> constraint.label == HARD || inForce.test(constraint.label))
        .forEach(constraint -> models.and(constraint.table));
    return models;
  }

  private int row(Model model) {
    return IntStream.range(0, VARIABLES).map(i -> model.isTrue(number(i + 1)) ? 1 << i : 0).sum();
  }

  private int[] dimacs(int[] literals) {
    return Arrays.stream(literals).map(l -> Integer.signum(l) * number(Math.abs(l))).toArray();
  }

  private int number(int variable) {
    return variable <= NUMBERED
        ? variable
        : logic.literal(RandomFormulas.name(variable)).variable();
  }
}
