package org.keelsat.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyFactory;

/**
 * A small search that a test moves by hand, and that sends one strategy the engine's events. It
 * propagates the clauses in their order, and learns the first-UIP clause without minimising it, so
 * each step can be worked out on paper. Literals are DIMACS numbers.
 *
 * <pre>{@code
 * ScriptedSearch<BranchingHeuristic> search = ScriptedSearch.of(BranchingHeuristic.class, Mine::new);
 * search.add(-1, -2, 3).add(-1, -2, -3).decide(1, 2);   // learns (-2, -1)
 * assertEquals(3, search.pickVariable());
 * }</pre>
 *
 * <p>A strategy that throws or breaks its contract causes an {@link AssertionError}. A move that is
 * impossible causes an {@link IllegalArgumentException} or an {@link IllegalStateException}; the
 * latter also ends a move that shows the clauses to be unsatisfiable.
 *
 * @param <T> the strategy's role
 */
public final class ScriptedSearch<T extends Strategy> {
  private static final int MOST_VARIABLES = 100_000;
  private static final int MOST_SCORES = 16;
  private static final List<Class<?>> ROLES =
      List.of(
          BranchingHeuristic.class,
          PhaseSelector.class,
          RestartPolicy.class,
          DeletionPolicy.class,
          HintGenerator.class);

  final Board board = new Board();
  final Subject<T> subject;
  private final Loans loans = new Loans();
  private final int scoreCount;

  private ScriptedSearch(Class<T> role, StrategyFactory<T> factory) {
    T strategy =
        Objects.requireNonNull(
            factory.create(new BoardView(board, loans)), "the factory created no strategy");
    subject = new Subject<>(role, strategy, loans);
    scoreCount =
        subject
            .ask(DeletionPolicy.class, "scoresPerClause", DeletionPolicy::scoresPerClause)
            .orElse(1);
    subject.require(
        scoreCount >= 1 && scoreCount <= MOST_SCORES,
        "asked for " + scoreCount + " scores, which is not from 1 to " + MOST_SCORES);
  }

  /**
   * Starts without variables. The role is a strategy interface, such as {@code
   * PhaseSelector.class}.
   */
  public static <T extends Strategy> ScriptedSearch<T> of(
      Class<T> role, StrategyFactory<T> factory) {
    if (!ROLES.contains(role)) {
      throw new IllegalArgumentException(role.getName() + " is not one of the strategy interfaces");
    }
    return new ScriptedSearch<>(role, factory);
  }

  /** Returns the strategy, to ask it directly. */
  public T strategy() {
    return subject.strategy;
  }

  /**
   * Undoes all decisions, and adds a clause. The variables up to its largest exist from then on.
   */
  public ScriptedSearch<T> add(int... clause) {
    Arrays.stream(clause).forEach(literal -> check(literal, MOST_VARIABLES));
    backtrack(0);
    int first = board.shown.size();
    board.createUpTo(Arrays.stream(clause).map(Math::abs).max().orElse(0));
    int[] open =
        Arrays.stream(clause).distinct().filter(literal -> board.value(literal) == 0).toArray();
    if (Arrays.stream(clause)
        .noneMatch(
            literal ->
                board.value(literal) > 0
                    || IntStream.of(clause).anyMatch(other -> other == -literal))) {
      board.given.add(new StoredClause(open, 0, 0));
      board.version++;
    }
    if (first < board.shown.size()) {
      subject.announce(
          "onVariablesAdded(" + first + ")", strategy -> strategy.onVariablesAdded(first));
    }
    return propagate();
  }

  /** Decides free literals in turn. After each it propagates, and learns from any conflict. */
  public ScriptedSearch<T> decide(int... literals) {
    for (int literal : literals) {
      checkFree(literal);
      board.level++;
      board.decisions++;
      board.assign(literal, null);
      subject.tell("onDecision", strategy -> strategy.onDecision(board.internal(literal)));
      propagate();
    }
    return this;
  }

  /** Undoes the levels above one, if there are any. */
  public ScriptedSearch<T> backtrack(int level) {
    if (level < 0) {
      throw new IllegalArgumentException("levels count from 0, not from " + level);
    } else if (level < board.level) {
      int[] undone = board.internal(board.backtrack(level));
      subject.tell(
          "onBacktrack", strategy -> strategy.onBacktrack(loans.lend("onBacktrack", undone)));
    }
    return this;
  }

  /** Undoes all decisions, as a restart. */
  public ScriptedSearch<T> restart() {
    backtrack(0).subject.tell("onRestart", Strategy::onRestart);
    return this;
  }

  /** Lets a deletion policy reduce the learned clauses. */
  public ScriptedSearch<T> reduce() {
    ClauseWindow all = new ClauseWindow(board, loans, board.learned, /* reducing= */ true);
    subject.tell(DeletionPolicy.class, "reduce", policy -> policy.reduce(all));
    board.learned.removeAll(all.deleted);
    board.learned.forEach(clause -> clause.idleReductions++);
    return this;
  }

  /** Undoes all decisions, drops the fixed variables and renumbers the others for the strategy. */
  public ScriptedSearch<T> simplify() {
    int[] indices = backtrack(0).board.compact();
    Renumbering renumbering =
        new Renumbering() {
          @Override
          public int oldCount() {
            return indices.length;
          }

          @Override
          public int newVariable(int oldVariable) {
            return indices[oldVariable];
          }
        };
    subject.announce("onRenumber", strategy -> strategy.onRenumber(renumbering));
    return this;
  }

  /**
   * Makes moves in a second mode, and comes back. The decisions stay, as assumptions do in the
   * engine. In between, a strategy that belongs to a mode hears only of variables.
   */
  public ScriptedSearch<T> inAnotherMode(Runnable moves) {
    if (!subject.inItsMode) {
      throw new IllegalStateException("the search is in the other mode already");
    }
    switchTo(1);
    moves.run();
    switchTo(0);
    if (!subject.isAlwaysActive()) {
      subject.announce("onActivate", Strategy::onActivate);
    }
    return this;
  }

  /**
   * Returns the variable that a branching heuristic picks. For other roles it is the least free
   * one.
   */
  public int pickVariable() {
    int[] free = board.free();
    if (free.length == 0) {
      throw new IllegalStateException("no variable is free");
    }
    int index =
        subject
            .ask(BranchingHeuristic.class, "pickVariable", BranchingHeuristic::pickVariable)
            .orElse(board.of(free[0]).index);
    subject.require(
        index >= 0 && index < board.shown.size() && board.shown.get(index).value == 0,
        "picked variable "
            + index
            + ", which is not a free one from 0 to "
            + (board.shown.size() - 1));
    return board.shown.get(index).number;
  }

  /** Returns the value that a phase selector picks. For other roles it is the saved one. */
  public boolean pickValue(int variable) {
    checkFree(variable);
    int index = board.of(variable).index;
    return subject
        .ask(PhaseSelector.class, "pickValue(" + index + ")", selector -> selector.pickValue(index))
        .orElse(board.of(variable).saved);
  }

  /** Returns the true literals, in the order of their assignment. */
  public List<Integer> trail() {
    return List.copyOf(board.trail);
  }

  /**
   * Returns the learned clauses that are left, oldest first. Each starts with the literal it
   * implied.
   */
  public List<List<Integer>> learned() {
    return board.learned.stream().map(StoredClause::toList).toList();
  }

  private void switchTo(int mode) {
    subject.inItsMode = mode == 0;
    subject.announce("onModeSwitch(" + mode + ")", strategy -> strategy.onModeSwitch(mode));
  }

  private ScriptedSearch<T> propagate() {
    for (StoredClause conflict = board.propagate();
        conflict != null;
        conflict = board.propagate()) {
      if (board.level == 0) {
        throw new IllegalStateException("the clauses are unsatisfiable, so the search is over");
      }
      board.conflicts++;
      learn(new Analysis(board, loans, conflict));
    }
    return this;
  }

  private void learn(Analysis analysis) {
    for (StoredClause used : analysis.resolved) {
      used.glue = Math.min(used.glue, analysis.glueOf(used.literals));
      used.idleReductions = 0;
    }
    subject.tell("onConflict", strategy -> strategy.onConflict(analysis));
    StoredClause clause = new StoredClause(analysis.literals, analysis.glue(), scoreCount);
    backtrack(analysis.jumpLevel());
    board.learned.add(clause);
    board.assign(clause.literals[0], clause);
    analysis.resolved.add(clause);
    subject.tell(
        DeletionPolicy.class,
        "onUse",
        policy ->
            policy.onUse(new ClauseWindow(board, loans, analysis.resolved, /* reducing= */ false)));
  }

  private void checkFree(int literal) {
    check(literal, board.largestNumber());
    if (board.value(literal) != 0) {
      throw new IllegalArgumentException(literal + " is not free; the trail is " + board.trail);
    }
  }

  private static void check(int literal, int largest) {
    if (literal == 0 || literal < -largest || literal > largest) {
      throw new IllegalArgumentException(
          literal + " is no literal of the variables 1 to " + largest);
    }
  }
}
