package org.keelsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @Test
  void aLiteralIsItsDimacsNumber() {
    Literal literal = Literal.of(-Integer.MAX_VALUE);
    assertThat(literal.variable()).isEqualTo(Integer.MAX_VALUE);
    assertThat(literal.isPositive()).isFalse();
    assertThat(literal.not().toDimacs()).isEqualTo(Integer.MAX_VALUE);
    assertThat(literal.not().not()).isEqualTo(literal).hasSameHashCodeAs(literal);
    assertThat(Literal.of(1).implies(Literal.of(-2)).toDimacs()).containsExactly(-1, -2);
    assertThat(Literal.of(1).or(Literal.of(2)).or(Literal.of(1))).hasToString("(1 2 1)");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, Integer.MIN_VALUE})
  void whatIsNoLiteralIsRefusedAndChangesNothing(int number) {
    Cnf.Builder builder = Cnf.builder().add(1);
    assertThatIllegalArgumentException().isThrownBy(() -> Literal.of(number));
    assertThatIllegalArgumentException().isThrownBy(() -> Clause.of(1, number));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.add(9, number));
    assertThat(builder.build()).isEqualTo(Cnf.builder().add(1).build());
    assertThat(builder.build().variableCount()).isEqualTo(1);
  }

  @Test
  void aClauseSharesNoArray() {
    int[] literals = {1, 2};
    Clause clause = Clause.of(literals);
    literals[0] = 7;
    clause.toDimacs()[1] = 7;
    assertThat(clause).isEqualTo(Clause.of(Literal.of(1), Literal.of(2)));
    assertThat(clause).isNotEqualTo(Clause.of(2, 1));
  }

  @Test
  void aFormulaIsASnapshotOfItsBuilder() {
    Cnf.Builder builder = Cnf.builder().declareVariables(3).add(1, -5).add(Clause.empty()).add(2);
    Cnf formula = builder.build();
    builder.add(9).declareVariables(20);
    assertThat(formula.clauseCount()).isEqualTo(3);
    assertThat(formula.variableCount()).isEqualTo(5);
    assertThat(formula.declaredVariables()).isEqualTo(3);
    assertThat(formula.clause(0)).isEqualTo(Clause.of(1, -5));
    assertThat(formula.clauseSize(1)).isEqualTo(0);
    assertThatIndexOutOfBoundsException().isThrownBy(() -> formula.literal(0, 2));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> formula.clause(3));
  }

  @Test
  void aLargeFormulaKeepsEveryClauseAlsoBetweenSnapshots() {
    Random random = new Random(1);
    Cnf.Builder builder = Cnf.builder();
    List<Clause> clauses = new ArrayList<>();
    for (int snapshot = 0; snapshot < 5; snapshot++) {
      for (int i = 0; i < 5000; i++) {
        int size = random.nextInt(2000) == 0 ? 30_000 : random.nextInt(5);
        clauses.add(Clause.of(random.ints(size, 1, 1000).toArray()));
        builder.add(clauses.get(clauses.size() - 1));
      }
      Cnf formula = builder.build();
      assertThat(IntStream.range(0, formula.clauseCount()).mapToObj(formula::clause))
          .containsExactlyElementsOf(clauses);
    }
  }

  @Test
  void theFirstFalseClauseIsFoundAtEveryPlace() {
    Model oddAreTrue = literal -> (literal > 0) == (literal % 2 != 0);
    for (int[] falseOne : new int[][] {{}, {2}, {-1, 4, -3}}) {
      Cnf.Builder before = Cnf.builder();
      for (int place = 0; place < 40; place++) {
        Cnf satisfied = before.build();
        Cnf.Builder broken = Cnf.builder();
        IntStream.range(0, place).forEach(i -> broken.add(satisfied.clause(i)));
        assertThat(satisfied.firstFalseClause(oddAreTrue)).isEqualTo(-1);
        assertThat(broken.add(falseOne).build().firstFalseClause(oddAreTrue)).isEqualTo(place);
        assertThat(broken.add(1).add(2).build().firstFalseClause(oddAreTrue)).isEqualTo(place);
        before.add(new int[][] {{1}, {2, -4}, {-2, 6, 4}, {4, 3, -5}, {2, 2, 5}}[place % 5]);
      }
    }
  }

  @Test
  void combinedLimitsKeepTheTighterOfEachKind() {
    Limits one = Limits.time(Duration.ofSeconds(2)).and(Limits.conflicts(5));
    Limits other = Limits.conflicts(9).and(Limits.ticks(7)).and(Limits.time(Duration.ofSeconds(1)));
    assertThat(one.and(other)).isEqualTo(other.and(one));
    assertThat(one.and(other).maxTime()).contains(Duration.ofSeconds(1));
    assertThat(one.and(other).maxConflicts()).isEqualTo(5);
    assertThat(one.and(other).maxTicks()).isEqualTo(7);
    assertThat(one.and(Limits.none())).isEqualTo(one);
  }

  @Test
  void negativeLimitsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Limits.time(Duration.ofNanos(-1)));
    assertThatIllegalArgumentException().isThrownBy(() -> Limits.conflicts(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> Limits.ticks(-1));
  }
}
