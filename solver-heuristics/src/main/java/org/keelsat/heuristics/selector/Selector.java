package org.keelsat.heuristics.selector;

import java.io.IOException;
import java.nio.file.Path;
import org.keelsat.Cnf;
import org.keelsat.SolverConfig;
import org.keelsat.heuristics.forest.Forest;
import org.keelsat.heuristics.forest.ForestText;
import org.keelsat.heuristics.text.ConfigText;

/**
 * Chooses a configuration by a formula's features, with a model from {@code keelsat
 * train-selector}. Immutable, and safe for several threads.
 *
 * <pre>{@code
 * Selector selector = Selector.read(Path.of("selector.txt"));
 * try (Solver solver = Solver.create(selector.choose(formula).config())) {
 *   Result result = solver.add(formula).solve();
 * }
 * }</pre>
 */
public final class Selector {
  private final Forest forest;

  private Selector(Forest forest) {
    this.forest = forest;
  }

  /**
   * Reads a model file.
   *
   * @throws IOException with the line and cause if it is malformed, has another version, or names a
   *     strategy that the catalogue lacks
   */
  public static Selector read(Path file) throws IOException {
    return new Selector(ForestText.read(file));
  }

  /** Reads a model's text, such as a resource's, as {@link #read} does. */
  public static Selector parse(String text) throws IOException {
    return new Selector(ForestText.parse(text));
  }

  /** Chooses in time linear in the formula. The same formula gets the same choice on any JVM. */
  public Choice choose(Cnf formula) {
    return new Choice(ConfigText.parse(forest.choose(formula)));
  }

  /** One of the configurations that the model was trained on. Immutable. */
  public static final class Choice {
    private final ConfigText settings;

    private Choice(ConfigText settings) {
      this.settings = settings;
    }

    /** Returns the configuration, with defaults for all that it does not set. */
    public SolverConfig config() {
      return applyTo(SolverConfig.builder()).build();
    }

    /** Sets what the configuration sets, and returns the builder. Its seed, for one, stays. */
    public SolverConfig.Builder applyTo(SolverConfig.Builder builder) {
      return settings.applyTo(builder);
    }

    /** Returns the configuration's text, such as {@code glucose; branching=chb}. */
    @Override
    public String toString() {
      return settings.toString();
    }
  }
}
