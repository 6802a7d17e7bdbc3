package org.keelsat.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.RestartPolicy;

/** An incremental solver's life in small, with its rare events made frequent. */
final class RandomScript {
  private static final int MOVES = 1_500;
  private static final int FIRST_VARIABLES = 50;
  private static final int MOST_VARIABLES = 30;
  private static final int CLAUSES_PER_VARIABLE = 6;

  private final ScriptedSearch<?> search;
  private final Board board;
  private final Subject<?> subject;
  private final Random random;
  private final List<String> answers = new ArrayList<>();
  private long conflictsAtTurn;
  private long conflictsAtReduction;
  private long reductions;

  private RandomScript(ScriptedSearch<?> search, long seed) {
    this.search = search;
    board = search.board;
    subject = search.subject;
    random = new Random(seed);
  }

  /** Returns what the strategy answered, in its order. */
  static List<String> play(ScriptedSearch<?> search, long seed) {
    RandomScript script = new RandomScript(search, seed);
    script.askForCounters();
    script.grow(FIRST_VARIABLES);
    for (int move = 0; move < MOVES; move++) {
      script.move();
    }
    script.askForCounters();
    return script.answers;
  }

  private void move() {
    if (board.free().length == 0) {
      afterAModel();
      return;
    }
    maintain();
    switch (random.nextInt(80)) {
      case 0 -> {
        search.simplify();
        sometimesFindAModel();
      }
      case 1 -> restart();
      case 2 -> reduce();
      case 3 -> rephase();
      case 4 -> search.backtrack(random.nextInt(board.level + 1));
      case 5 -> {
        if (subject.inItsMode) {
          search.inAnotherMode(() -> IntStream.range(0, 10).forEach(move -> move()));
          sometimesFindAModel();
        }
      }
      case 6, 7, 8, 9 -> pickAndDecideAnother();
      default -> {
        int variable = note("pickVariable", search.pickVariable());
        search.decide(note("pickValue", search.pickValue(variable)) ? variable : -variable);
      }
    }
  }

  /** A candidate that a heuristic has lost shows only when no other is left. */
  private void sometimesFindAModel() {
    if (random.nextInt(4) == 0) {
      search.backtrack(0);
      while (board.free().length > 0) {
        search.decide(planted(note("pickVariable", search.pickVariable())));
      }
    }
  }

  /** As with a popped scope, units take the oldest variables away, so that the size stays small. */
  private void afterAModel() {
    search.backtrack(0);
    while (board.free().length > MOST_VARIABLES) {
      search.add(planted(board.free()[0]));
    }
    grow(4 + random.nextInt(FIRST_VARIABLES));
  }

  /**
   * A hidden model keeps the clauses satisfiable. Its opposite is one too, so no sign betrays it.
   */
  private void grow(int count) {
    int largest = board.largestNumber() + count;
    search.add(largest, -largest);
    for (int i = 0; i < CLAUSES_PER_VARIABLE * count; i++) {
      int[] clause =
          random
              .ints(largest - count + 1, largest + 1)
              .limit(random.nextInt(8) == 0 ? 4 : 3)
              .map(variable -> random.nextBoolean() ? variable : -variable)
              .toArray();
      long agreeing =
          Arrays.stream(clause).filter(literal -> literal == planted(Math.abs(literal))).count();
      if (agreeing > 0 && agreeing < clause.length) {
        search.add(clause);
      }
    }
    if (board.free().length > 0) {
      askForHint();
    }
  }

  private static int planted(int variable) {
    return Integer.bitCount(variable) % 2 == 0 ? variable : -variable;
  }

  private void maintain() {
    if (conflictsAtTurn == board.conflicts) {
      return;
    }
    conflictsAtTurn = board.conflicts;
    if (isDue(
        DeletionPolicy.class,
        "shouldReduce",
        policy -> policy.shouldReduce(board.conflicts - conflictsAtReduction, reductions))) {
      reduce();
    }
    if (isDue(PhaseSelector.class, "shouldRephase", PhaseSelector::shouldRephase)) {
      rephase();
    } else if (isDue(RestartPolicy.class, "shouldRestart", RestartPolicy::shouldRestart)) {
      restart();
    }
  }

  private <R> boolean isDue(Class<R> role, String call, Function<R, Boolean> question) {
    return note(call, subject.ask(role, call, question).orElse(false));
  }

  private void reduce() {
    note("reduce", search.reduce().learned().size());
    conflictsAtReduction = board.conflicts;
    reductions++;
  }

  private void rephase() {
    search.backtrack(0);
    subject.tell(PhaseSelector.class, "rephase", PhaseSelector::rephase);
  }

  private void restart() {
    askForHint();
    note(
        "reusesTrail", subject.ask(RestartPolicy.class, "reusesTrail", RestartPolicy::reusesTrail));
    int next = board.of(note("pickVariable", search.pickVariable())).index;
    int other = random.nextInt(board.shown.size());
    subject.require(
        !(outranks(next, other) && outranks(other, next)),
        "says that each of the variables " + next + " and " + other + " outranks the other");
    search.restart();
  }

  private boolean outranks(int variable, int other) {
    return isDue(
        BranchingHeuristic.class,
        "outranks(" + variable + ", " + other + ")",
        heuristic -> heuristic.outranks(variable, other));
  }

  /** The engine may ask without deciding, and a variable must stay a candidate then. */
  private void pickAndDecideAnother() {
    note("pickVariable", search.pickVariable());
    int[] free = board.free();
    search.decide(-planted(free[random.nextInt(free.length)]));
  }

  private void askForHint() {
    int[] hint =
        subject
            .ask(HintGenerator.class, "proposeHint", HintGenerator::proposeHint)
            .orElse(new int[0]);
    int literals = 2 * board.shown.size();
    subject.require(
        Arrays.stream(hint).allMatch(literal -> literal >= 0 && literal < literals),
        "proposed "
            + note("proposeHint", Arrays.toString(hint))
            + ", whose literals are not all from 0 to "
            + (literals - 1));
  }

  private void askForCounters() {
    // The copy refuses null as a name or a count.
    note(
        "counters",
        subject.call(
            "counters", strategy -> new TreeMap<>(Map.copyOf(strategy.counters())).keySet()));
  }

  private <A> A note(String call, A answer) {
    answers.add(call + " gave " + answer);
    return answer;
  }
}
