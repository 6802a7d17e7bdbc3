package org.keelsat.core.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the engine's own collections against the JDK's. */
class CollectionsTest {
  private final Random random = new Random(1);

  @Test
  void theMapAgreesThroughGrowthAndRemovals() {
    LongIntMap map = new LongIntMap();
    Map<Long, Integer> expected = new HashMap<>();
    for (int step = 1; step < 50_000; step++) {
      long key = (long) (random.nextInt(step % 5000 / 10 + 3) - 2) << (32 * random.nextInt(2));
      assertThat(map.getOrDefault(key, -1)).isEqualTo(expected.getOrDefault(key, -1));
      assertThat(map.containsKey(key)).isEqualTo(expected.containsKey(key));
      boolean removes = random.nextBoolean();
      Integer old = removes ? expected.remove(key) : expected.put(key, step);
      assertThat(removes ? map.remove(key) : map.put(key, step)).isEqualTo(old == null ? 0 : old);
      assertThat(map.isEmpty()).isEqualTo(expected.isEmpty());
    }
  }

  @Test
  void theHeapGivesTheLeastFirst() {
    LongHeap heap = new LongHeap();
    PriorityQueue<Long> expected = new PriorityQueue<>();
    for (int step = 0; step < 5000 || !expected.isEmpty(); step++) {
      if (expected.isEmpty() || (step < 5000 && random.nextInt(3) > 0)) {
        long number = random.nextInt(500) - 250L;
        expected.add(number);
        heap.add(number);
      } else {
        assertThat(heap.pop()).isEqualTo(expected.poll());
      }
    }
    assertThat(heap.isEmpty()).isTrue();
  }

  @Test
  void theSortIsStableAndLeavesTheRestAlone() {
    for (int count = 0; count < 70; count++) {
      int[] items = random.ints(70, 0, 100).toArray();
      List<Integer> expected = new ArrayList<>(IntStream.of(items).boxed().toList());
      expected.subList(0, count).sort(Comparator.comparing(item -> item / 10));
      IntSort.sort(items, count, (one, other) -> one / 10 - other / 10);
      assertThat(IntStream.of(items).boxed()).containsExactlyElementsOf(expected);
    }
  }
}
