package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Clause;
import org.keelsat.Cnf;
import org.keelsat.Literal;
import org.keelsat.Solver;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;
import org.keelsat.query.Export;

class FormulasTest {
  private static final Formula A = Formula.variable("a");
  private static final Formula B = Formula.variable("b");
  private static final Formula C = Formula.variable("c");

  private final Solver solver = Solver.create();
  private final Logic logic = Logic.of(solver);

  @Test
  void conjunctionsOfClausesNeedNoHelper() {
    logic.add(A.or(B).or(C).and(A.and(B).implies(C)).and(B.or(C.not()).not()));
    Cnf cnf = Export.of(solver).formula();
    assertThat(cnf.variableCount()).isEqualTo(3);
    assertThat(cnf.clauseCount()).isEqualTo(4);
  }

  @Test
  void aPartIsEncodedOnceForAllCalls() {
    Formula large = Formula.allOf(IntStream.rangeClosed(1, 100).mapToObj(Formula::of).toList());
    logic.add(A.implies(large)).add(B.implies(large)).add(C.implies(large));
    assertThat(Export.of(solver).formula().clauseCount()).isEqualTo(103);
  }

  @Test
  void namesAvoidTheFormulasNumbersAndOutliveScopes() {
    solver.push();
    logic.add(A.and(Formula.of(Clause.of(-1, -2)), B.not()));
    assertThat(solver.backbone().stream().map(logic::formula)).containsExactly(A, B.not());
    solver.pop();
    assertThat(logic.names()).hasToString("{a=3, b=4}");
    assertThat(logic.formula(Literal.of(-2))).isEqualTo(Formula.of(-2));
    assertThat(solver.models()).hasSize(16);
  }

  @Test
  void aLiteralDeclaresOneVariableAndNoModels() {
    assertThat(logic.literal(A.not())).isEqualTo(Literal.of(-1));
    assertThat(logic.literal(A.xor(Formula.of(2)).or(Formula.FALSE))).isEqualTo(Literal.of(3));
    assertThat(solver.models())
        .hasSize(4)
        .allMatch(model -> model.isTrue(3) == (model.isTrue(1) != model.isTrue(2)));
  }

  @Test
  void trivialFormulasDeclareTheirVariables() {
    logic.add(Formula.TRUE.or(Formula.of(1))).add(Sum.of(0, Formula.of(2)).atMost(5));
    logic.add(Sum.count(Formula.of(3)).atMost(Long.MAX_VALUE).not().implies(Formula.FALSE));
    assertThat(solver.models()).hasSize(8);
  }

  @Test
  void badArgumentsAreRefusedBeforeAnythingChanges() {
    Sum full = Sum.of(Long.MAX_VALUE - 1, A).plus(-1, B);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sum.of(new long[] {1}, Literal.of(1), Literal.of(2)))
        .withMessage("there are 1 weights for 2 literals");
    assertThatNullPointerException().isThrownBy(() -> logic.add(null));
    logic.add(full.exactly(Long.MAX_VALUE - 2));
    assertThat(solver.backbone()).containsExactly(Literal.of(1), Literal.of(2));
  }

  @Test
  void weightsMayAddUpPastALong() {
    Sum sum = Sum.of(Long.MIN_VALUE, A).plus(Long.MIN_VALUE, B).plus(BigInteger.TWO.pow(100), C);
    logic.add(sum.atMost(Long.MIN_VALUE).and(sum.atLeast(Long.MIN_VALUE).not()));
    assertThat(solver.models().map(model -> logic.value(sum, model)).toList())
        .containsExactly(BigInteger.TWO.pow(64).negate());
  }

  @Test
  void aLongXorHasHalfOfAllModels() {
    logic.add(Formula.oddOf(IntStream.rangeClosed(1, 11).mapToObj(Formula::of).toList()));
    assertThat(solver.models())
        .hasSize(1024)
        .allMatch(model -> IntStream.rangeClosed(1, 11).filter(model::isTrue).count() % 2 == 1);
  }

  @Test
  void textShowsStructureAndSharing() {
    Formula shared = A.xor(Formula.of(-7));
    assertThat(Formula.ifThenElse(shared, shared.not(), B.implies(Formula.TRUE).and(C)))
        .hasToString("(#1=(a ^ !7) ? !#1 : ((!b | true) & c))");
    assertThat(Sum.of(3, A).plus(1, B).atLeast(2)).hasToString("(3*a + b >= 2)");
  }

  @Test
  void equalityIsByStructure() {
    assertThat(A.and(B).not().not()).isEqualTo(Formula.allOf(List.of(Formula.variable("a"), B)));
    assertThat(A.and(B)).isNotEqualTo(B.and(A)).isNotEqualTo(A.or(B));
    assertThat(Formula.of(1)).isNotEqualTo(Formula.variable("1"));
    // These two names have one hash code.
    assertThat(A.and(Formula.variable("Aa"))).isNotEqualTo(A.and(Formula.variable("BB")));
  }

  @Test
  void depthOverflowsNoStack() {
    // With b and not c, each round of two levels negates.
    UnaryOperator<Formula> round = inner -> inner.and(B).implies(C);
    checkNested(50_000, round);
  }

  @Test
  void pathsAreNotWalkedOneByOne() {
    List<BinaryOperator<Formula>> joins =
        List.of(
            Formula::and,
            Formula::or,
            (x, y) -> x.xor(y, x),
            (x, y) -> Formula.ifThenElse(x, y, x),
            (x, y) -> x.and(B).or(y.and(C)),
            (x, y) -> Sum.count(x, y, B).atLeast(2));
    joins.forEach(join -> checkNested(100, inner -> join.apply(inner, inner)));
  }

  /** Takes rounds that together leave the value of a, where b holds and c does not. */
  private static void checkNested(int rounds, UnaryOperator<Formula> round) {
    Formula formula = A;
    Formula twin = Formula.variable("a");
    for (int i = 0; i < rounds; i++) {
      formula = round.apply(formula);
      twin = round.apply(twin);
    }
    assertThat(formula).isEqualTo(twin).hasSameHashCodeAs(twin);
    assertThat(formula.toString().length()).isBetween(rounds, 50 * rounds);
    Solver solver = Solver.create();
    Logic logic = Logic.of(solver).add(B.and(C.not()));
    Literal literal = logic.literal(twin);
    assertThat(solver.solve(literal.not()).model().isTrue(logic.literal("a"))).isFalse();
    logic.add(formula);
    assertThat(solver.solve().model().isTrue(logic.literal("a"))).isTrue();
    assertThat(solver.solve(literal.not()).isUnsatisfiable()).isTrue();
    assertThat(Export.of(solver).formula().clauseCount()).isLessThan(40 * rounds);
  }
}
