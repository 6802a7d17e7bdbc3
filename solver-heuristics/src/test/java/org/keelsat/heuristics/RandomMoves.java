package org.keelsat.heuristics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Takes a fake search through everything that the engine may do, in a random order. */
final class RandomMoves {
  private final FakeSearch search;
  private final Random random;

  private RandomMoves(FakeSearch search, Random random) {
    this.search = search;
    this.random = random;
  }

  /** Runs the check after most moves that leave a variable free. */
  static void play(FakeSearch search, long seed, Runnable check) {
    RandomMoves moves = new RandomMoves(search, new Random(seed));
    moves.grow();
    for (int i = 0; i < 600; i++) {
      moves.move();
      if (!search.free().isEmpty() && moves.random.nextInt(4) > 0) {
        check.run();
      }
    }
  }

  private void move() {
    int kind = random.nextInt(40);
    if (kind == 0) {
      grow();
    } else if (kind == 1) {
      search.backtrack(0);
      int remainder = random.nextInt(5);
      search.drop(user -> user % 5 == remainder || search.valueOf(user) != 0);
    } else if (kind == 2) {
      search.inAnotherMode(
          () -> {
            backtrack();
            assign();
          });
    } else if (kind == 3) {
      search.restart();
    } else if (kind < 13) {
      conflict();
    } else {
      assign();
    }
  }

  private void grow() {
    search.backtrack(0).variables(3 + random.nextInt(12));
    for (int i = 0; i < 20; i++) {
      search.clause(some(search.users, 2 + random.nextInt(5)));
    }
  }

  private void assign() {
    int[] literal = some(search.free(), 1);
    if (literal.length == 0) {
      backtrack();
    } else if (search.decisionLevel() == 0 || random.nextBoolean()) {
      search.decide(literal);
    } else {
      int level = random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(search.decisionLevel());
      List<Integer> earlier =
          search.trail.stream().filter(l -> search.level(search.index(l)) <= level).toList();
      search.assign(literal[0], level, some(earlier, level == 0 ? 0 : 2));
    }
  }

  private void conflict() {
    int[] involved = some(search.trail, 4);
    if (involved.length == 4) {
      search.conflict(
          random.nextInt(3), new int[] {involved[0], involved[1]}, involved[2], involved[3]);
      backtrack();
    }
  }

  private void backtrack() {
    search.backtrack(random.nextInt(search.decisionLevel() + 1));
  }

  private int[] some(List<Integer> from, int count) {
    List<Integer> shuffled = new ArrayList<>(from);
    Collections.shuffle(shuffled, random);
    return shuffled.stream().limit(count).mapToInt(n -> random.nextBoolean() ? n : -n).toArray();
  }
}
