package org.keelsat.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValuationTest {
  @Test
  void growingAndOverlayingAgreeWithABitSetAndLeaveEarlierOnesAlone() {
    Random random = new Random(1);
    ClauseStore store = new ClauseStore();
    List<Valuation> history = new ArrayList<>(List.of(store.valuation()));
    List<BitSet> expected = new ArrayList<>(List.of(new BitSet()));
    for (int step = 0; step < 60; step++) {
      int before = store.variables.externalCount();
      int added = step % 7 == 0 ? 4096 - before % 4096 : random.nextInt(300);
      IntStream.rangeClosed(before + 1, before + added).forEach(store::addVariable);
      BitSet bits = (BitSet) expected.get(step).clone();
      List<Integer> lost = new ArrayList<>();
      for (int variable : random.ints(0, before + added).distinct().limit(9).sorted().toArray()) {
        boolean value = random.nextBoolean();
        store.assignment.decide(2 * variable + (value ? 0 : 1));
        if (value != bits.get(variable)) {
          lost.add(2 * variable + (value ? 1 : 0));
        }
        bits.set(variable, value);
      }
      Valuation base = history.get(step).reaching(before + added);
      Valuation mended = base.overlaid(store.assignment, 0, store.variables);
      store.assignment.backtrack(0);

      List<Integer> shown = new ArrayList<>();
      mended.forEachLost(base, shown::add);
      assertThat(shown).isEqualTo(lost);
      assertThat(IntStream.range(0, before + added)).allMatch(v -> mended.isTrue(v) == bits.get(v));
      history.add(step % 5 == 0 ? Valuation.of(mended.toBits()) : mended);
      expected.add(bits);
    }
    assertThat(history.stream().map(valuation -> BitSet.valueOf(valuation.toBits())))
        .containsExactlyElementsOf(expected);
  }
}
