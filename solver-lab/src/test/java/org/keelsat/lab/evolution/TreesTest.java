package org.keelsat.lab.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.evolved.Scored;
import org.keelsat.heuristics.evolved.Symbol;

class TreesTest {
  private static Trees trees(Scored scored) {
    return new Trees(scored, new SplittableRandom(1));
  }

  private static Expression formula(String text) {
    return Expression.parse(text, Scored.VARIABLES);
  }

  private static int depth(Expression tree) {
    return 1 + tree.operands().stream().mapToInt(TreesTest::depth).max().orElse(0);
  }

  private static List<Double> numbers(List<Expression> leaves, Symbol symbol) {
    return leaves.stream().filter(leaf -> leaf.symbol() == symbol).map(Expression::number).toList();
  }

  @ParameterizedTest
  @EnumSource(Scored.class)
  void randomTreesFollowTheThesis(Scored scored) {
    List<Expression> all = Stream.generate(trees(scored)::random).limit(3000).toList();
    assertThat(all).allMatch(tree -> tree.symbol().isOperator());
    assertThat(all.stream().mapToInt(TreesTest::depth).max()).hasValue(8);
    assertThat(all.stream().filter(tree -> tree.left().symbol().isOperator()).count())
        .isCloseTo(1500, within(100L));
    List<Expression> leaves =
        all.stream()
            .flatMap(tree -> tree.nodes().stream())
            .filter(node -> node.operands().isEmpty())
            .toList();
    assertThat(numbers(leaves, Symbol.SCORE).size() / (double) leaves.size())
        .isCloseTo(0.5, within(0.02));
    assertThat(
            leaves.stream()
                .map(Expression::symbol)
                .filter(one -> one != Symbol.CONSTANT)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(scored.terminals());
    assertThat(numbers(leaves, Symbol.CONSTANT).stream().distinct())
        .hasSize(20)
        .contains(0.0, 0.9, 1.0, 10.0);
    assertThat(numbers(leaves, Symbol.POWER)).allMatch(base -> base >= 1 && base <= 1.1);
    if (scored == Scored.VARIABLES) {
      assertThat(numbers(leaves, Symbol.HALVED))
          .hasSameElementsAs(IntStream.rangeClosed(1, 10).mapToObj(k -> Math.pow(2, k)).toList());
    }
  }

  @Test
  void crossoverPutsAnyBranchInAnyPlace() {
    Trees trees = trees(Scored.VARIABLES);
    assertThat(Stream.generate(() -> trees.cross(formula("s - g"), formula("i * f"))).limit(200))
        .map(Expression::toString)
        .containsOnly(
            "i", "f", "i * f", "i - g", "f - g", "i * f - g", "s - i", "s - f", "s - i * f");
  }

  @ParameterizedTest
  @EnumSource(Scored.class)
  void descendantsStayShortAndTheirTextsReadBack(Scored scored) {
    Trees trees = trees(scored);
    Expression tree = trees.random();
    for (int step = 0; step < 2000; step++) {
      tree = step % 2 == 0 ? trees.mutate(tree) : trees.cross(tree, tree);
      assertThat(tree.nodes().size()).isLessThanOrEqualTo(Trees.MAX_NODES);
      assertThat(Expression.parse(tree.toString(), scored)).isEqualTo(tree);
    }
  }
}
