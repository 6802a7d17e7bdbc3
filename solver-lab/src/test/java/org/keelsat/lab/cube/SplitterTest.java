package org.keelsat.lab.cube;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.lab.generate.Generator;

class SplitterTest {
  @Property(tries = 200, seed = "1")
  void everyAssignmentAgreesWithOneCube(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int count)
      throws InterruptedException {
    List<int[]> cubes = Splitter.split(Small.formula(seed), count);
    assertThat(cubes).hasSizeBetween(1, count);
    assertThat(Small.assignments())
        .allMatch(values -> cubes.stream().filter(cube -> agrees(cube, values)).count() == 1);
  }

  @Property(tries = 200, seed = "2")
  void anUnlimitedSplitEndsInCubesThatAreDecided(@ForAll long seed) throws InterruptedException {
    Cnf formula = Small.formula(seed);
    for (int[] cube : Splitter.split(formula, 1 << Small.VARIABLES)) {
      // Where all clauses are satisfied, the models are free in some variables and fixed in others.
      int[] models =
          Small.assignments()
              .filter(values -> agrees(cube, values) && Small.satisfies(values, formula))
              .toArray();
      int free = Arrays.stream(models).reduce(0, (mask, model) -> mask | (model ^ models[0]));
      assertThat(models.length).isIn(0, 1 << Integer.bitCount(free));
    }
  }

  @Test
  void aHardFormulaGivesAsManyAsAskedAndAlwaysTheSame() throws InterruptedException {
    Cnf formula = Generator.random(300, 1280, 3, 3, 0.5, 1).toCnf();
    assertThat(Splitter.split(formula, 77))
        .hasSize(77)
        .containsExactlyElementsOf(Splitter.split(formula, 77));
  }

  @Test
  void itSplitsWherePropagationGoesFurthestNotWhereAVariableIsCommonest()
      throws InterruptedException {
    int head = 2_000_000_000;
    Cnf.Builder formula = Cnf.builder().add(-head, 100).add(head, 200);
    for (int i = 0; i < 40; i++) {
      formula.add(-100 - i, 101 + i).add(-200 - i, 201 + i);
    }
    for (int i = 0; i < 12; i++) {
      formula.add(1, 300 + i, 400 + i, 500 + i).add(-1, 600 + i, 700 + i, 800 + i);
    }
    assertThat(Splitter.split(formula.build(), 2))
        .containsExactlyInAnyOrder(new int[] {head}, new int[] {-head});
  }

  @Test
  void writesIcnf() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Cnf formula = Cnf.builder().add(1, -2).add(new int[0]).build();
    Splitter.writeIcnf(formula, List.of(new int[] {-1, 2}, new int[0]), out);
    assertThat(out.toString(US_ASCII))
        .isEqualTo("p inccnf\nc keelsat cubes\n1 -2 0\n0\na -1 2 0\na 0\n");
  }

  @Test
  void refusesABadCountAndStopsWhenInterrupted() {
    Cnf formula = Generator.pigeonhole(9, 8).toCnf();
    assertThatThrownBy(() -> Splitter.split(formula, 0)).hasMessageContaining("from 1 to 1000000");
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Splitter.split(formula, 9)).isInstanceOf(InterruptedException.class);
  }

  private static boolean agrees(int[] cube, int assignment) {
    return Arrays.stream(cube).allMatch(literal -> Small.holds(literal, assignment));
  }
}
