package org.keelsat.lab.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.evolved.Scored;
import org.keelsat.heuristics.evolved.Symbol;

/** Makes formulas: at random, by mutation and by crossover (Bertels 4.1.3.1 and 4.1.3.2). */
final class Trees {
  static final int FIRST_DEPTH = 8;

  /** Bertels has no bound. This one keeps a result short, and cheap beside a conflict. */
  static final int MAX_NODES = 63;

  private static final List<Symbol> OPERATORS =
      List.of(Symbol.PLUS, Symbol.MINUS, Symbol.TIMES, Symbol.OVER);

  private final SplittableRandom random;
  private final List<Symbol> besidesScore;

  Trees(Scored scored, SplittableRandom random) {
    this.random = random;
    besidesScore = new ArrayList<>(scored.terminals());
    besidesScore.set(besidesScore.indexOf(Symbol.SCORE), Symbol.CONSTANT);
  }

  /** Returns a tree with an operator at its root. */
  Expression random() {
    return small(() -> operation(FIRST_DEPTH));
  }

  Expression mutate(Expression parent) {
    return small(() -> graft(parent, branch(MAX_NODES / 2)));
  }

  Expression cross(Expression first, Expression second) {
    return small(() -> graft(first, anyOf(second.nodes())));
  }

  private static Expression small(Supplier<Expression> attempt) {
    Expression tree = attempt.get();
    while (tree.nodes().size() > MAX_NODES) {
      tree = attempt.get();
    }
    return tree;
  }

  private Expression operation(int depth) {
    return Expression.of(branch(depth - 1), anyOf(OPERATORS), branch(depth - 1));
  }

  private Expression branch(int depth) {
    return depth > 1 && random.nextBoolean() ? operation(depth) : leaf();
  }

  private Expression leaf() {
    Symbol symbol = random.nextBoolean() ? Symbol.SCORE : anyOf(besidesScore);
    double number =
        switch (symbol) {
          case CONSTANT ->
              random.nextBoolean() ? 1 + random.nextInt(10) : random.nextInt(10) / 10.0;
          case HALVED -> 2 << random.nextInt(10);
          case POWER -> (10_000 + random.nextInt(1_001)) / 10_000.0;
          default -> 0;
        };
    return Expression.leaf(symbol, number);
  }

  private Expression graft(Expression tree, Expression branch) {
    return replace(tree, random.nextInt(tree.nodes().size()), branch);
  }

  /** The index counts in the order of {@link Expression#nodes}. */
  private static Expression replace(Expression tree, int index, Expression branch) {
    if (index == 0) {
      return branch;
    }
    int onLeft = tree.left().nodes().size();
    return index <= onLeft
        ? Expression.of(replace(tree.left(), index - 1, branch), tree.symbol(), tree.right())
        : Expression.of(
            tree.left(), tree.symbol(), replace(tree.right(), index - 1 - onLeft, branch));
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
