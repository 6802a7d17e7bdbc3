package org.keelsat.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.keelsat.Clause;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;
import org.keelsat.query.Rules;

/** Random calls to one solver and its optimiser, beside truth tables of all that was added. */
final class Scenario {
  private static final int VARIABLES = 9;

  /** A formula, and the same over an assignment's bits without the product's code. */
  private record Fact(Formula formula, IntPredicate holds) {}

  private record Cost(Sum sum, IntFunction<BigInteger> value) {}

  final Map<String, Long> counters = new HashMap<>();

  private final Combination.Pace pace;
  private final Random random;
  private final Solver solver;
  private final Logic logic;
  private final Rules<Integer> rules;
  private final List<Fact> facts = new ArrayList<>();
  private final Deque<Integer> scopes = new ArrayDeque<>();
  private final List<Fact> ruleFacts = new ArrayList<>();
  private final List<Boolean> enabled = new ArrayList<>();
  private List<Cost> costs = List.of();

  Scenario(long seed, Solver solver, Combination.Pace pace) {
    this.pace = pace;
    random = new Random(seed);
    this.solver = solver;
    logic = Logic.of(solver);
    rules = Rules.of(logic);
    IntStream.rangeClosed(1, VARIABLES).forEach(variable -> solver.add(variable, -variable));
    for (int label = 0; label < 2; label++) {
      ruleFacts.add(constraint());
      enabled.add(true);
      rules.add(label, ruleFacts.get(label).formula);
    }
  }

  /** Lets a propagator, of which no copy or local search knows, require some clause. */
  void addPropagator() {
    int[] clause = literals(2);
    facts.add(new Fact(Formula.TRUE, bits -> IntStream.of(clause).anyMatch(l -> holds(l, bits))));
    solver.addPropagator(
        model ->
            IntStream.of(clause).anyMatch(model::isTrue) ? List.of() : List.of(Clause.of(clause)),
        IntStream.of(clause).map(Math::abs).toArray());
  }

  void run(int steps) {
    for (int step = 0; step < steps; step++) {
      switch (random.nextInt(10)) {
        case 0, 1, 2 -> {
          facts.add(constraint());
          logic.add(facts.get(facts.size() - 1).formula);
        }
        case 3 -> pushOrPop();
        case 4 -> toggle(random.nextInt(2));
        default -> minimize();
      }
    }
    assertThat(solver.models().map(Scenario::bitsOf))
        .containsExactlyInAnyOrderElementsOf(models().boxed().toList());
  }

  private void pushOrPop() {
    if (scopes.isEmpty() || random.nextInt(3) == 0) {
      solver.push();
      scopes.push(facts.size());
    } else {
      solver.pop();
      facts.subList(scopes.pop(), facts.size()).clear();
    }
  }

  private void toggle(int label) {
    enabled.set(label, !enabled.get(label));
    if (enabled.get(label)) {
      rules.enable(label);
    } else {
      rules.disable(label);
    }
  }

  private void minimize() {
    if (costs.isEmpty() || random.nextInt(3) == 0) {
      costs = IntStream.range(0, random.nextInt(4)).mapToObj(i -> cost(14, true)).toList();
    }
    int[] assumed = literals(random.nextInt(3));
    int[] clause = random.nextInt(4) == 0 ? literals(2) : new int[] {1, -1};
    int[] preferred = literals(random.nextInt(3) == 0 ? 4 : 0);
    Request request = Request.of(assumed).preferring(preferred).withPhases(literals(2));
    request = clause[0] == -clause[1] ? request : request.withClause(clause);
    boolean limited = random.nextInt(5) == 0;
    request = limited ? request.within(Limits.ticks(random.nextInt(600))) : request;
    IntPredicate allowed =
        bits ->
            IntStream.of(assumed).allMatch(literal -> holds(literal, bits))
                && IntStream.of(clause).anyMatch(literal -> holds(literal, bits));
    List<Optimum> heard = new ArrayList<>();
    Optimum found =
        new Optimizer(logic, pace)
            .onImprovement(heard::add)
            .minimize(request, costs.stream().map(Cost::sum).toList());
    found.counters().forEach((name, count) -> counters.merge(name, count, Long::sum));
    List<Integer> solutions = models().filter(allowed).boxed().toList();
    assertThat(limited || found.stopReason().isEmpty()).isTrue();
    check(found, solutions, preferred);
    for (int i = 0; i < heard.size(); i++) {
      check(heard.get(i), solutions, preferred);
      List<BigInteger> later = (i + 1 < heard.size() ? heard.get(i + 1) : found).values();
      assertThat(Integer.signum(compare(later, heard.get(i).values())))
          .isEqualTo(i + 1 < heard.size() ? -1 : 0);
    }
    assertThat(heard.isEmpty()).isEqualTo(!found.hasModel());
  }

  private void check(Optimum found, List<Integer> solutions, int[] preferred) {
    if (!found.hasModel()) {
      boolean refuted = found.status() == MaxSatStatus.UNSATISFIABLE;
      assertThat(refuted ? solutions.isEmpty() : found.stopReason().isPresent()).isTrue();
    }
    List<BigInteger> best =
        solutions.stream().map(bits -> rank(bits, preferred)).min(Scenario::compare).orElse(null);
    for (int i = 0; best != null && i < costs.size(); i++) {
      assertThat(found.lowerBounds().get(i)).isLessThanOrEqualTo(best.get(i));
    }
    if (found.hasModel()) {
      int bits = bitsOf(found.model());
      assertThat(solutions).contains(bits);
      assertThat(found.model().toDimacs()).hasSize(VARIABLES);
      assertThat(found.values()).isEqualTo(rank(bits, new int[0]));
      if (found.isOptimal()) {
        assertThat(rank(bits, preferred)).isEqualTo(best);
        assertThat(found.lowerBounds()).isEqualTo(found.values());
      }
    }
    assertThat(found.isOptimal() && found.stopReason().isPresent()).isFalse();
  }

  private List<BigInteger> rank(int bits, int[] preferred) {
    List<BigInteger> rank = new ArrayList<>();
    costs.forEach(cost -> rank.add(cost.value.apply(bits)));
    for (int literal : preferred) {
      rank.add(holds(literal, bits) ? BigInteger.ZERO : BigInteger.ONE);
    }
    return rank;
  }

  private static int compare(List<BigInteger> one, List<BigInteger> other) {
    return Arrays.compare(one.toArray(new BigInteger[0]), other.toArray(new BigInteger[0]));
  }

  private IntStream models() {
    return IntStream.range(0, 1 << VARIABLES)
        .filter(bits -> facts.stream().allMatch(fact -> fact.holds.test(bits)))
        .filter(bits -> !enabled.get(0) || ruleFacts.get(0).holds.test(bits))
        .filter(bits -> !enabled.get(1) || ruleFacts.get(1).holds.test(bits));
  }

  private Fact constraint() {
    if (random.nextInt(3) == 0) {
      return disjunction(2 + random.nextInt(2));
    } else if (random.nextInt(3) == 0) {
      int[] group = literals(4);
      return new Fact(
          Sum.count(IntStream.of(group).mapToObj(Formula::of).toList()).atMost(1),
          bits -> IntStream.of(group).filter(literal -> holds(literal, bits)).count() <= 1);
    }
    Cost cost = cost(8, false);
    BigInteger bound = cost.value.apply(random.nextInt(1 << VARIABLES));
    IntFunction<Integer> order = bits -> cost.value.apply(bits).compareTo(bound);
    return switch (random.nextInt(7)) {
      case 0 -> new Fact(cost.sum.exactly(bound), bits -> order.apply(bits) == 0);
      case 1 -> new Fact(cost.sum.exactly(bound).not(), bits -> order.apply(bits) != 0);
      case 2, 3 -> new Fact(cost.sum.atMost(bound), bits -> order.apply(bits) <= 0);
      default -> new Fact(cost.sum.atLeast(bound), bits -> order.apply(bits) >= 0);
    };
  }

  private Fact disjunction(int size) {
    int[] clause = literals(size);
    Formula formula =
        size == 1
            ? Formula.of(clause[0])
            : Formula.anyOf(IntStream.of(clause).mapToObj(Formula::of).toList());
    return new Fact(formula, bits -> IntStream.of(clause).anyMatch(l -> holds(l, bits)));
  }

  private Cost cost(int mostTerms, boolean nested) {
    int weighing = random.nextInt(7);
    Sum sum = Sum.count();
    List<Fact> terms = new ArrayList<>();
    List<BigInteger> weights = new ArrayList<>();
    for (int i = random.nextInt(mostTerms + 1); i > 0; i--) {
      int kind = random.nextInt(12);
      Fact term = kind == 0 && nested ? constraint() : disjunction(kind < 3 ? 2 : 1);
      BigInteger weight = random.nextInt(4) == 0 ? weight(weighing).negate() : weight(weighing);
      sum = sum.plus(weight, term.formula);
      terms.add(term);
      weights.add(weight);
    }
    return new Cost(
        sum,
        bits -> {
          BigInteger value = BigInteger.ZERO;
          for (int i = 0; i < terms.size(); i++) {
            value = terms.get(i).holds.test(bits) ? value.add(weights.get(i)) : value;
          }
          return value;
        });
  }

  private BigInteger weight(int weighing) {
    BigInteger small = BigInteger.valueOf(random.nextInt(4));
    return switch (weighing) {
      case 0 -> BigInteger.ONE;
      case 1 -> small;
      case 2 -> BigInteger.valueOf(random.nextInt(50));
      case 3 -> BigInteger.ONE.shiftLeft(61 + random.nextInt(3)).subtract(small);
      case 4 -> small.shiftLeft(40 * random.nextInt(3));
      case 5 -> small.multiply(BigInteger.valueOf(6).pow(random.nextInt(3)));
      default -> new BigInteger(70, random);
    };
  }

  private int[] literals(int count) {
    return IntStream.range(0, count)
        .map(i -> (1 + random.nextInt(VARIABLES)) * (random.nextBoolean() ? 1 : -1))
        .toArray();
  }

  private static boolean holds(int literal, int bits) {
    return ((bits >> (Math.abs(literal) - 1)) & 1) == (literal > 0 ? 1 : 0);
  }

  private static int bitsOf(Model model) {
    return IntStream.range(0, VARIABLES).map(i -> model.isTrue(i + 1) ? 1 << i : 0).sum();
  }
}
