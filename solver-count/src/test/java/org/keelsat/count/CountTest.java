package org.keelsat.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Literal;
import org.keelsat.Solver;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.query.Rules;
import org.logicng.formulas.FormulaFactory;
import org.logicng.formulas.Variable;
import org.logicng.modelcounting.ModelCounter;

class CountTest {
  @Property(tries = 1500, seed = "1")
  void countsAndMarginalsAreThoseOfTheTruthTable(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 1 + random.nextInt(12);
    Cnf formula = Formulas.mixed(random, variables);
    int[] onto = Formulas.someOf(random, variables);
    Set<List<Integer>> models = Formulas.models(formula, onto);
    ModelSpace space = ModelSpace.of(Projection.of(formula).onto(onto));

    for (int round = 0; round < 3 && (round == 0 || onto.length > 0); round++) {
      assertThat(space.count()).isEqualTo(models.size());
      Map<Literal, BigInteger> marginals = space.marginals();
      assertThat(marginals.keySet().stream().mapToInt(Literal::toDimacs).toArray()).isEqualTo(onto);
      for (int variable : onto) {
        long expected = models.stream().filter(model -> model.contains(variable)).count();
        assertThat(marginals.get(Literal.of(variable))).isEqualTo(expected);
      }
      if (!models.isEmpty()) {
        assertThat(models).contains(Formulas.listed(space.sample(random)));
      }
      if (onto.length > 0) {
        int assumed = onto[random.nextInt(onto.length)] * (random.nextBoolean() ? 1 : -1);
        models.removeIf(model -> !model.contains(assumed));
        assertThat(space.count(assumed, assumed)).isEqualTo(models.size());
        assertThat(space.count(assumed, -assumed)).isZero();
        space = space.assuming(assumed);
      }
    }
  }

  @Property(tries = 25, seed = "2")
  void largerFormulasHaveTheCountsOfLogicNg(@ForAll long seed) {
    Random random = new Random(seed);
    Cnf formula =
        random.nextBoolean()
            ? Formulas.featureModel(random, 150)
            : Formulas.threeSat(random, 34, 90 + random.nextInt(50));
    int feature = 1 + random.nextInt(formula.variableCount());

    ModelSpace space = ModelSpace.of(formula);

    assertThat(space.count()).isEqualTo(logicNgCount(formula));
    assertThat(space.marginals().get(Literal.of(feature)))
        .isEqualTo(logicNgCount(formula, feature));
  }

  private static BigInteger logicNgCount(Cnf formula, int... assumptions) {
    FormulaFactory factory = new FormulaFactory();
    IntFunction<org.logicng.formulas.Literal> literal =
        number -> factory.literal("v" + Math.abs(number), number > 0);
    List<org.logicng.formulas.Formula> clauses = new ArrayList<>();
    for (int i = 0; i < formula.clauseCount(); i++) {
      clauses.add(
          factory.or(Arrays.stream(formula.clause(i).toDimacs()).mapToObj(literal).toList()));
    }
    Arrays.stream(assumptions).mapToObj(literal).forEach(clauses::add);
    TreeSet<Variable> variables = new TreeSet<>();
    IntStream.rangeClosed(1, formula.variableCount())
        .forEach(number -> variables.add(factory.variable("v" + number)));
    return ModelCounter.count(clauses, variables);
  }

  @Test
  void degenerateFormulasHaveTheirCounts() {
    assertThat(ModelSpace.of(Cnf.builder().build()).count()).isOne();
    assertThat(ModelSpace.of(Cnf.builder().add(new int[0]).build()).count()).isZero();
    assertThat(ModelSpace.of(Cnf.builder().add(1).add(-1).build()).count(1)).isZero();
    assertThat(ModelSpace.of(Cnf.builder().declareVariables(3).add(1).build()).count())
        .isEqualTo(4);
    assertThat(ModelSpace.of(Cnf.builder().add(300).build()).count())
        .isEqualTo(BigInteger.TWO.pow(299));
  }

  @Test
  void aHugeVariableNeedsAProjection() {
    Cnf formula = Cnf.builder().add(1, 2_000_000_000).build();

    assertThatThrownBy(() -> ModelSpace.of(formula)).hasMessageContaining("project onto some");
    assertThat(ModelSpace.of(Projection.of(formula).onto(1, 7, 2_000_000_000)).count())
        .isEqualTo(6);
  }

  @Test
  void anUnknownVariableMayBeAssumedUnlessThereIsAProjection() {
    Cnf formula = Cnf.builder().add(1, 2).build();
    ModelSpace space = ModelSpace.of(formula);

    assertThat(space.count(9, -1)).isOne();
    assertThat(space.count(9, -9)).isZero();
    assertThat(space.assuming(9, -1).sample(new Random(1))).hasToString("-1 2 9");
    assertThatThrownBy(() -> space.count(1, 0)).hasMessageContaining("0 at index 1");
    assertThatThrownBy(() -> ModelSpace.of(Projection.of(formula).onto(1)).count(2))
        .hasMessageContaining("variable 2 is not in the projection");
  }

  @Test
  void aLongChainAndAWideClauseNeedNoDeepStack() throws InterruptedException {
    Cnf.Builder chain = Cnf.builder();
    IntStream.range(1, 20_000).forEach(variable -> chain.add(-variable, variable + 1));
    Cnf wide = Cnf.builder().add(IntStream.rangeClosed(1, 3_000).toArray()).build();
    List<BigInteger> counts = new ArrayList<>();
    Runnable work =
        () -> Stream.of(chain.build(), wide).forEach(cnf -> counts.add(ModelSpace.of(cnf).count()));

    Thread thread = new Thread(null, work, "small stack", 200_000);
    thread.start();
    thread.join();

    assertThat(counts)
        .containsExactly(
            BigInteger.valueOf(20_001), BigInteger.TWO.pow(3_000).subtract(BigInteger.ONE));
  }

  @Test
  void aLiveSolverIsCountedWithoutItsHelpers() {
    Solver solver = Solver.create().addAtMost(3, IntStream.rangeClosed(1, 60).toArray());
    Literal guard = solver.newHiddenVariable();
    solver.add(guard, Literal.of(1));
    // 60 choose 0, 1, 2 and 3.
    assertThat(ModelSpace.of(Projection.of(solver)).count()).isEqualTo(1 + 60 + 1_770 + 34_220);

    Projection inScope = Projection.of(solver.push().add(1).add(2));
    solver.pop().add(3).add(4).add(5);

    assertThat(ModelSpace.of(inScope).count()).isEqualTo(59);
    assertThat(ModelSpace.of(Projection.of(solver)).count()).isOne();
    assertThat(ModelSpace.of(Projection.of(solver).onto(guard)).count()).isOne();
  }

  @Test
  void aSolverIsCountedUnderTheRulesThatAreEnabled() {
    Solver solver = Solver.create();
    Rules<String> rules = Rules.of(Logic.of(solver));
    Formula a = Formula.variable("a");
    Formula b = Formula.variable("b");
    rules.add("needs", a.implies(b)).add("wanted", a);
    assertThat(ModelSpace.of(Projection.of(solver)).count()).isOne();

    rules.disable("wanted");

    assertThat(ModelSpace.of(Projection.of(solver)).count()).isEqualTo(3);
  }

  @Test
  void aSolverIsRefusedWhileItHasAPropagator() {
    Solver solver = Solver.create().add(1, 2).push().addPropagator(model -> List.of(), 1);

    assertThatThrownBy(() -> Projection.of(solver))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("propagator");
    assertThat(ModelSpace.of(Projection.of(solver.pop())).count()).isEqualTo(3);
  }
}
