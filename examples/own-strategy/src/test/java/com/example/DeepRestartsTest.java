package com.example;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.testkit.ScriptedSearch;
import org.keelsat.testkit.StrategyContract;

class DeepRestartsTest {
  @Test
  void conflictsAtLevelsTwoAndThreeSpendABudgetOfFive() {
    ScriptedSearch<RestartPolicy> search =
        ScriptedSearch.of(RestartPolicy.class, view -> new DeepRestarts(view, 5));
    search.add(-1, -2, 3).add(-1, -2, -3).add(-4, -5, 6).add(-4, -5, -6);

    assertFalse(search.decide(1, 2).strategy().shouldRestart());
    assertTrue(search.decide(4, 5).strategy().shouldRestart());
    assertFalse(search.restart().strategy().shouldRestart());
  }

  @Test
  void itKeepsTheContract() {
    StrategyContract.check(RestartPolicy.class, view -> new DeepRestarts(view, 50));
  }
}
