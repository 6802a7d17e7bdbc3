package org.keelsat.testkit;

import java.util.Arrays;
import java.util.List;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyFactory;

/** Checks what the engine expects of every strategy, whatever its own rule is. */
public final class StrategyContract {
  private static final int SCRIPTS = 3;

  private StrategyContract() {}

  /**
   * Takes new strategies from the factory through long {@linkplain ScriptedSearch scripts}, which
   * are the same at every call. They have conflicts, restarts, reductions, late variables,
   * renumbering, another mode, and picks that are not decided. A strategy must:
   *
   * <ul>
   *   <li>throw nothing, and return no null;
   *   <li>pick free variables, propose literals that exist, and let no two variables outrank each
   *       other;
   *   <li>read no slice after its time, and delete clauses only in a reduction;
   *   <li>answer alike when a script is played again, so take its randomness from the search, and
   *       share no state with other instances.
   * </ul>
   *
   * @throws AssertionError at the first breach, which it describes
   */
  public static <T extends Strategy> void check(Class<T> role, StrategyFactory<T> factory) {
    for (int seed = 1; seed <= SCRIPTS; seed++) {
      List<String> first = RandomScript.play(ScriptedSearch.of(role, factory), seed);
      ScriptedSearch<T> search = ScriptedSearch.of(role, factory);
      List<String> second = RandomScript.play(search, seed);
      int at = Arrays.mismatch(first.toArray(), second.toArray());
      if (at >= 0) {
        throw new AssertionError(
            search.strategy().getClass().getName()
                + " does not repeat its search: first "
                + first.get(at)
                + ", and in the same place later "
                + second.get(at)
                + ". Take random numbers from the SearchView, read no clock, and keep no static state");
      }
    }
  }
}
