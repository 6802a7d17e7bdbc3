package org.keelsat.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.LearnedClauses;
import org.keelsat.spi.Literals;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyFactory;

class StrategyContractTest {
  private static final Catalogue CATALOGUE = Catalogue.load();

  enum Fault {
    NONE,
    NO_LATE_VARIABLES,
    NO_RENUMBERING,
    NO_ACTIVATION,
    FORGETS_ITS_PICK
  }

  /** Keeps a set of candidates, which each of the faults lets run empty or stale. */
  private static final class Least implements BranchingHeuristic {
    private final BitSet candidates = new BitSet();
    private final SearchView search;
    private final Fault fault;

    Least(SearchView search, Fault fault) {
      this.search = search;
      this.fault = fault;
    }

    @Override
    public int pickVariable() {
      while (!search.isFree(candidates.nextSetBit(0))) {
        candidates.clear(candidates.nextSetBit(0));
      }
      int pick = candidates.nextSetBit(0);
      candidates.set(pick, fault != Fault.FORGETS_ITS_PICK);
      return pick;
    }

    @Override
    public void onVariablesAdded(int first) {
      refill(first > 0 && fault == Fault.NO_LATE_VARIABLES);
    }

    @Override
    public void onRenumber(Renumbering renumbering) {
      refill(fault == Fault.NO_RENUMBERING);
    }

    @Override
    public void onActivate() {
      refill(fault == Fault.NO_ACTIVATION);
    }

    @Override
    public void onBacktrack(IntSlice literals) {
      IntStream.range(0, literals.size())
          .forEach(i -> candidates.set(Literals.variable(literals.get(i))));
    }

    private void refill(boolean forgotten) {
      if (!forgotten) {
        candidates.clear();
        candidates.set(0, search.variableCount());
      }
    }
  }

  static Stream<Arguments> builtIns() {
    return Stream.of(
            BranchingHeuristic.class,
            PhaseSelector.class,
            RestartPolicy.class,
            DeletionPolicy.class,
            HintGenerator.class)
        .flatMap(role -> CATALOGUE.strategies(role).stream())
        .map(strategy -> Arguments.of(strategy.role(), strategy.name()));
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  @Tag("slow")
  <T extends Strategy> void everyBuiltInStrategyKeepsIt(Class<T> role, String name) {
    assertThatCode(() -> StrategyContract.check(role, CATALOGUE.factory(role, name)))
        .doesNotThrowAnyException();
  }

  @Test
  void eachForgottenEventIsFound() {
    StrategyContract.check(BranchingHeuristic.class, search -> new Least(search, Fault.NONE));
    for (Fault fault : List.of(Fault.values()).subList(1, Fault.values().length)) {
      assertBreach(
          BranchingHeuristic.class,
          search -> new Least(search, fault),
          "Least threw",
          "The last calls were");
    }
  }

  @Test
  void eachWrongAnswerIsNamed() {
    assertBreach(
        BranchingHeuristic.class, search -> () -> 0, "picked variable 0, which is not a free one");
    assertBreach(HintGenerator.class, search -> () -> new int[] {-1}, "proposed [-1]");
    assertBreach(HintGenerator.class, search -> () -> null, "returned null");
    Random shared = new Random(1);
    assertBreach(
        PhaseSelector.class,
        search -> variable -> shared.nextBoolean(),
        "does not repeat",
        "pickValue");
    assertBreach(
        RestartPolicy.class,
        search -> {
          IntSlice kept = search.trail();
          return () -> kept.size() > 9;
        },
        "the slice from trail was read after");
    assertBreach(
        DeletionPolicy.class,
        search ->
            new DeletionPolicy() {
              @Override
              public void reduce(LearnedClauses clauses) {}

              @Override
              public void onUse(LearnedClauses clauses) {
                IntStream.range(0, clauses.size()).forEach(clauses::delete);
              }
            },
        "only in reduce");
  }

  @Test
  void aScriptHasManyConflictsAndLateVariables() {
    ScriptedSearch<RestartPolicy> search =
        ScriptedSearch.of(RestartPolicy.class, view -> () -> false);
    RandomScript.play(search, 1);
    assertThat(search.board.conflicts).isGreaterThan(200);
    assertThat(search.board.largestNumber()).isGreaterThan(2 * search.board.shown.size());
  }

  private static <T extends Strategy> void assertBreach(
      Class<T> role, StrategyFactory<T> factory, String... words) {
    assertThatThrownBy(() -> StrategyContract.check(role, factory), words[0])
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(words);
  }
}
