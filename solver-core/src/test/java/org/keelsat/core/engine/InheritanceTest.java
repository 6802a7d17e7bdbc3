package org.keelsat.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.core.proof.ProofSink;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.util.IntList;
import org.keelsat.heuristics.Defaults;

class InheritanceTest {
  private static final int HOLES = 7;
  private static final int VARIABLES = HOLES * (HOLES + 1);

  /** In a shared proof, a deletion without a hold would take the clause from another engine. */
  @Test
  void anHeirDeletesOnlyWhatItHolds() {
    Engine first = engine();
    IntStream.rangeClosed(1, VARIABLES).forEach(first.formula::addVariable);
    for (int[] clause : Formulas.pigeons(HOLES)) {
      IntList externals = new IntList();
      IntStream.of(clause).forEach(l -> externals.add(2 * (Math.abs(l) - 1) + (l >>> 31)));
      first.add(externals);
    }
    first.begin(new IntList());
    assertThat(first.resume(Long.MAX_VALUE, 20)).isEqualTo(Status.UNKNOWN);
    assertThat(first.formula.eliminated.isEmpty()).isFalse();
    Inheritance inheritance = Objects.requireNonNull(Inheritance.of(first.formula, new IntList()));

    Engine heir = engine();
    Holds holds = new Holds();
    heir.formula.proof.sendTo(holds);
    IntStream.rangeClosed(1, VARIABLES).forEach(v -> inheritance.passVariable(heir.formula, v));
    inheritance.passClauses(heir, 0, inheritance.words());
    inheritance.passEliminated(heir.formula);
    IntList allFalse = new IntList();
    IntStream.range(0, VARIABLES).forEach(external -> allFalse.add(2 * external + 1));
    heir.freeze(allFalse);
    heir.begin(new IntList());

    assertThat(heir.resume(Long.MAX_VALUE, Long.MAX_VALUE)).isEqualTo(Status.UNSATISFIABLE);
    assertThat(holds.counts.values()).contains(0).allMatch(count -> count >= 0);
  }

  private static Engine engine() {
    Engine engine = new Engine(SolverConfig.builder().build(), Defaults.preset(), new Pace(0.001));
    engine.formula.budget.start(Limits.none());
    return engine;
  }

  private static final class Holds implements ProofSink {
    final Map<String, Integer> counts = new HashMap<>();

    @Override
    public void step(boolean deletion, int[] literals, int from, int size) {
      int[] sorted = Arrays.stream(literals, from, from + size).sorted().toArray();
      counts.merge(Arrays.toString(sorted), deletion ? -1 : 1, Integer::sum);
    }

    @Override
    public void flush() {}
  }
}
