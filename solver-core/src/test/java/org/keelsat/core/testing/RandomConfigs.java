package org.keelsat.core.testing;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.keelsat.Knob;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.Parameter;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyFactory;

/**
 * Configurations drawn from the whole catalogue, so that a new strategy is tested by having a name.
 */
public final class RandomConfigs {
  private static final Catalogue CATALOGUE = Catalogue.load();

  /** Parameters with these names count conflicts, of which a tiny formula has few. */
  private static final Set<String> INTERVALS = Set.of("interval", "period", "after", "longer");

  private RandomConfigs() {}

  public static SolverConfig next(Random random) {
    SolverConfig.Builder config = SolverConfig.builder().seed(random.nextLong());
    if (random.nextInt(3) == 0) {
      config.preset(pick(CATALOGUE.presets(), random));
    }
    if (random.nextInt(3) == 0) {
      config.branching(strategy(BranchingHeuristic.class, random));
    }
    if (random.nextInt(3) == 0) {
      config.phase(strategy(PhaseSelector.class, random));
    }
    if (random.nextBoolean()) {
      config.restart(strategy(RestartPolicy.class, random));
    }
    if (random.nextInt(4) > 0) {
      config.deletion(strategy(DeletionPolicy.class, random));
    }
    if (random.nextInt(5) == 0) {
      config.hints(
          random.nextBoolean()
              ? RandomConfigs::wildGuesses
              : strategy(HintGenerator.class, random));
    }
    int oneIn = random.nextBoolean() ? 2 : 10;
    for (Technique technique : Technique.values()) {
      if (random.nextInt(oneIn) == 0) {
        config.disable(technique);
      } else if (random.nextInt(4) == 0) {
        config.enable(technique);
      }
    }
    // Sums as small as a test's would else all be encoded at once.
    if (random.nextInt(3) > 0) {
      config.tune("encoded-size", 0).tune("encoding-price", pick(List.of(1.0, 1e9), random));
    }
    if (random.nextInt(3) == 0) {
      config.tune("cutting-delay", 1).tune("cutting-effort", 100);
    }
    for (Knob knob : Knob.all()) {
      if (random.nextInt(12) == 0) {
        config.tune(knob.name(), valueOf(knob, random));
      }
    }
    return config.build();
  }

  /** Returns one with 2 to 8 threads. */
  public static SolverConfig threaded(Random random) {
    SolverConfig.Builder config = next(random).toBuilder();
    int threads = 2 + random.nextInt(7);
    boolean deterministic = random.nextBoolean();
    if (deterministic && threads > 3) {
      // Each of a test's very short rounds would start all these threads anew.
      config.executor(ForkJoinPool.commonPool());
    }
    return config
        .threads(threads)
        .deterministic(deterministic)
        .historyMap(random.nextBoolean())
        .build();
  }

  /** An end of the range, or a value near the default. */
  private static double valueOf(Knob knob, Random random) {
    double near = Math.scalb(knob.defaultValue(), random.nextInt(9) - 6);
    double value = pick(List.of(knob.min(), knob.max(), near, near), random);
    return Math.max(knob.min(), Math.min(knob.max(), knob.isWhole() ? Math.rint(value) : value));
  }

  /** Proposes any literals at all, with values or without. */
  private static HintGenerator wildGuesses(SearchView search) {
    return () ->
        IntStream.range(0, search.randomInt(4))
            .map(i -> search.randomInt(2 * search.variableCount()))
            .toArray();
  }

  private static <T extends Strategy> StrategyFactory<T> strategy(Class<T> role, Random random) {
    StrategyDefinition<T> definition = pick(CATALOGUE.strategies(role), random);
    StringJoiner text = new StringJoiner(",", definition.name() + "(", ")");
    for (Parameter parameter : definition.parameters()) {
      if (INTERVALS.contains(parameter.name())) {
        text.add(parameter.name() + "=" + (1 + random.nextInt(4)));
      } else if (parameter.accepts().startsWith("one of ")) {
        List<String> words = List.of(parameter.accepts().substring(7).split(", "));
        text.add(parameter.name() + "=" + pick(words, random));
      }
    }
    return CATALOGUE.factory(role, text.toString());
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
