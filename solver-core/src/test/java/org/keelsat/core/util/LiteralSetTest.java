package org.keelsat.core.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LiteralSetTest {
  private final LiteralSet set = new LiteralSet();

  @Test
  void agreesWithAHashSet() {
    Random random = new Random(1);
    Set<Integer> expected = new HashSet<>();
    set.reserve(4);
    for (int step = 0; step < 5000; step++) {
      int literal = random.nextInt(8);
      if (random.nextInt(10) == 0) {
        set.clear();
        expected.clear();
      } else if (random.nextBoolean()) {
        set.add(literal);
        expected.add(literal);
      } else {
        set.remove(literal);
        expected.remove(literal);
      }
      for (int other = 0; other < 8; other++) {
        assertThat(set.contains(other)).isEqualTo(expected.contains(other));
        assertThat(set.hasVariableOf(other))
            .isEqualTo(expected.contains(other) || expected.contains(other ^ 1));
      }
    }
  }

  /** A solver that lives long meets more clauses and calls than there are stamps. */
  @Test
  void staysEmptyWhenTheStampsStartAgain() {
    set.reserve(1);
    set.clear();
    set.add(0);
    int reappearances = 0;
    for (int cleared = 0; cleared < (1 << 29) + 8; cleared++) {
      set.clear();
      reappearances += set.contains(0) ? 1 : 0;
    }
    assertThat(reappearances).isZero();
  }
}
