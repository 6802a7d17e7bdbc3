package org.keelsat;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Preset;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.StrategyFactory;

/**
 * How a solver searches. Immutable, so any number of solvers and threads may share one. It is
 * serializable for sending between JVMs that run the same release, not for storage.
 *
 * <p>A preset gives the search one or more modes to alternate between, each with its own
 * strategies. A strategy set here replaces the preset's in every mode.
 */
public final class SolverConfig implements Serializable {
  private static final long serialVersionUID = 1;

  static final SolverConfig DEFAULT = builder().build();

  private final long seed;
  private final int threads;
  private final @Nullable Preset preset;
  private final @Nullable StrategyFactory<BranchingHeuristic> branching;
  private final @Nullable StrategyFactory<RestartPolicy> restart;
  private final @Nullable StrategyFactory<DeletionPolicy> deletion;
  private final @Nullable StrategyFactory<PhaseSelector> phase;
  private final EnumSet<Technique> disabled;

  private SolverConfig(Builder builder) {
    seed = builder.seed;
    threads = builder.threads;
    preset = builder.preset;
    branching = builder.branching;
    restart = builder.restart;
    deletion = builder.deletion;
    phase = builder.phase;
    disabled = builder.disabled.clone();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from this configuration. */
  public Builder toBuilder() {
    Builder builder = new Builder().seed(seed).threads(threads);
    builder.preset = preset;
    builder.branching = branching;
    builder.restart = restart;
    builder.deletion = deletion;
    builder.phase = phase;
    builder.disabled.addAll(disabled);
    return builder;
  }

  /** Returns the seed of all randomness in the search. */
  public long seed() {
    return seed;
  }

  /** Returns the most threads that a solve may use. */
  public int threads() {
    return threads;
  }

  /** Returns the preset, if one was set. */
  public Optional<Preset> preset() {
    return Optional.ofNullable(preset);
  }

  /** Returns the factory of the branching heuristic, if one was set. */
  public Optional<StrategyFactory<BranchingHeuristic>> branching() {
    return Optional.ofNullable(branching);
  }

  /** Returns the factory of the restart policy, if one was set. */
  public Optional<StrategyFactory<RestartPolicy>> restart() {
    return Optional.ofNullable(restart);
  }

  /** Returns the factory of the deletion policy, if one was set. */
  public Optional<StrategyFactory<DeletionPolicy>> deletion() {
    return Optional.ofNullable(deletion);
  }

  /** Returns the factory of the phase selector, if one was set. */
  public Optional<StrategyFactory<PhaseSelector>> phase() {
    return Optional.ofNullable(phase);
  }

  /** Tells whether a technique is on. */
  public boolean isEnabled(Technique technique) {
    return !disabled.contains(Objects.requireNonNull(technique, "technique"));
  }

  /**
   * Collects settings. A bad value is refused at once, with {@link IllegalArgumentException}, and
   * changes nothing. Texts such as {@code "vsids(decay=0.9)"} are looked up in the {@link
   * Catalogue}.
   */
  public static final class Builder {
    private static final int MAX_THREADS = 1024;

    private long seed;
    private int threads = 1;
    private @Nullable Preset preset;
    private @Nullable StrategyFactory<BranchingHeuristic> branching;
    private @Nullable StrategyFactory<RestartPolicy> restart;
    private @Nullable StrategyFactory<DeletionPolicy> deletion;
    private @Nullable StrategyFactory<PhaseSelector> phase;
    private final EnumSet<Technique> disabled = EnumSet.noneOf(Technique.class);

    private Builder() {}

    /** Sets the seed of all randomness in the search. The default is 0. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Sets the most threads that a solve may use, from 1, the default, to 1,024. The engine is
     * sequential: it searches on the calling thread alone, whatever this allows.
     */
    public Builder threads(int threads) {
      if (threads < 1 || threads > MAX_THREADS) {
        throw new IllegalArgumentException(
            "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
      }
      this.threads = threads;
      return this;
    }

    /** Sets the preset by its name in the catalogue. */
    public Builder preset(String name) {
      return preset(Catalogue.load().preset(name));
    }

    /** Sets the preset: the strategies of every role that is not set on its own. */
    public Builder preset(Preset preset) {
      this.preset = Objects.requireNonNull(preset, "preset");
      return this;
    }

    /** Sets the branching heuristic by its text, such as {@code "vsids(decay=0.9)"}. */
    public Builder branching(String text) {
      return branching(Catalogue.load().factory(BranchingHeuristic.class, text));
    }

    /** Sets the branching heuristic, usually as a constructor reference. */
    public Builder branching(StrategyFactory<BranchingHeuristic> factory) {
      branching = Objects.requireNonNull(factory, "factory");
      return this;
    }

    /** Sets the restart policy by its text. */
    public Builder restart(String text) {
      return restart(Catalogue.load().factory(RestartPolicy.class, text));
    }

    /** Sets the restart policy. */
    public Builder restart(StrategyFactory<RestartPolicy> factory) {
      restart = Objects.requireNonNull(factory, "factory");
      return this;
    }

    /** Sets the deletion policy by its text. */
    public Builder deletion(String text) {
      return deletion(Catalogue.load().factory(DeletionPolicy.class, text));
    }

    /** Sets the deletion policy. */
    public Builder deletion(StrategyFactory<DeletionPolicy> factory) {
      deletion = Objects.requireNonNull(factory, "factory");
      return this;
    }

    /** Sets the phase selector by its text. */
    public Builder phase(String text) {
      return phase(Catalogue.load().factory(PhaseSelector.class, text));
    }

    /** Sets the phase selector. */
    public Builder phase(StrategyFactory<PhaseSelector> factory) {
      phase = Objects.requireNonNull(factory, "factory");
      return this;
    }

    /** Switches a technique on. */
    public Builder enable(Technique technique) {
      disabled.remove(Objects.requireNonNull(technique, "technique"));
      return this;
    }

    /** Switches a technique off. */
    public Builder disable(Technique technique) {
      disabled.add(Objects.requireNonNull(technique, "technique"));
      return this;
    }

    /** Returns the configuration. The builder stays usable. */
    public SolverConfig build() {
      return new SolverConfig(this);
    }
  }
}
