package org.keelsat;

import java.io.Serializable;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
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
  private final boolean deterministic;
  private final boolean historyMap;
  private final transient @Nullable Executor executor;
  private final @Nullable Preset preset;
  private final @Nullable StrategyFactory<BranchingHeuristic> branching;
  private final @Nullable StrategyFactory<RestartPolicy> restart;
  private final @Nullable StrategyFactory<DeletionPolicy> deletion;
  private final @Nullable StrategyFactory<PhaseSelector> phase;
  private final @Nullable StrategyFactory<HintGenerator> hints;
  private final EnumSet<Technique> disabled;
  private final EnumSet<Technique> enabled;
  private final TreeMap<String, Double> tuning;

  private SolverConfig(Builder builder) {
    seed = builder.seed;
    threads = builder.threads;
    deterministic = builder.deterministic;
    historyMap = builder.historyMap;
    executor = builder.executor;
    preset = builder.preset;
    branching = builder.branching;
    restart = builder.restart;
    deletion = builder.deletion;
    phase = builder.phase;
    hints = builder.hints;
    disabled = builder.disabled.clone();
    enabled = builder.enabled.clone();
    tuning = new TreeMap<>(builder.tuning);
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from this configuration. */
  public Builder toBuilder() {
    Builder builder = new Builder().seed(seed).threads(threads);
    builder.deterministic = deterministic;
    builder.historyMap = historyMap;
    builder.executor = executor;
    builder.preset = preset;
    builder.branching = branching;
    builder.restart = restart;
    builder.deletion = deletion;
    builder.phase = phase;
    builder.hints = hints;
    builder.disabled.addAll(disabled);
    builder.enabled.addAll(enabled);
    builder.tuning.putAll(tuning);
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

  /** Tells whether several threads give the same search on every run. */
  public boolean isDeterministic() {
    return deterministic;
  }

  /** Tells whether a history map spreads the threads over the search space. */
  public boolean usesHistoryMap() {
    return historyMap;
  }

  /** Returns the executor that lends threads, if one was set. */
  public Optional<Executor> executor() {
    return Optional.ofNullable(executor);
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

  /** Returns the factory of the hint generator, if one was set. */
  public Optional<StrategyFactory<HintGenerator>> hints() {
    return Optional.ofNullable(hints);
  }

  /** Tells whether a technique has not been disabled. To ask if it is used, see {@link #runs}. */
  public boolean isEnabled(Technique technique) {
    return !disabled.contains(Objects.requireNonNull(technique, "technique"));
  }

  /**
   * Tells whether the engine uses a technique. Those that make decisions of their own stand back
   * for a branching heuristic, a phase selector or an exclusive preset, unless they were
   * {@linkplain Builder#enable enabled}.
   */
  public boolean runs(Technique technique) {
    boolean chosen = branching != null || phase != null || (preset != null && preset.isExclusive());
    return isEnabled(technique) && (!chosen || !technique.decides() || enabled.contains(technique));
  }

  /** Returns the values of the {@linkplain Knob knobs} that were set, sorted by name. */
  public Map<String, Double> tuning() {
    return Collections.unmodifiableMap(tuning);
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
    private boolean deterministic;
    private boolean historyMap;
    private @Nullable Executor executor;
    private @Nullable Preset preset;
    private @Nullable StrategyFactory<BranchingHeuristic> branching;
    private @Nullable StrategyFactory<RestartPolicy> restart;
    private @Nullable StrategyFactory<DeletionPolicy> deletion;
    private @Nullable StrategyFactory<PhaseSelector> phase;
    private @Nullable StrategyFactory<HintGenerator> hints;
    private final EnumSet<Technique> disabled = EnumSet.noneOf(Technique.class);

    private final EnumSet<Technique> enabled = EnumSet.noneOf(Technique.class);
    private final Map<String, Double> tuning = new TreeMap<>();

    private Builder() {}

    /** Sets the seed of all randomness in the search. The default is 0. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Sets the most threads that a solve may use, from 1, the default, to 1,024. The calling thread
     * is one of them, and searches alone for a call's first few hundred conflicts. Each thread has
     * its own copy of the formula and its own strategies, so a factory may be called by several at
     * once. Limits on conflicts and ticks count the calling thread's.
     */
    public Builder threads(int threads) {
      if (threads < 1 || threads > MAX_THREADS) {
        throw new IllegalArgumentException(
            "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
      }
      this.threads = threads;
      return this;
    }

    /**
     * Makes several threads wait for each other at fixed counts of ticks, so that every run gives
     * the same search. That costs time, and is off by default. One thread is always deterministic.
     */
    public Builder deterministic(boolean on) {
      deterministic = on;
      return this;
    }

    /**
     * Lets several threads count where they have searched, and move to the places that are seldom
     * visited (Moon's history map). It is off by default.
     */
    public Builder historyMap(boolean on) {
      historyMap = on;
      return this;
    }

    /**
     * Takes the threads beyond the calling one from this executor, in place of starting them. A
     * solve does without the tasks that the executor refuses or leaves waiting, and never shuts it
     * down. It is left out when the configuration is serialized.
     */
    public Builder executor(Executor executor) {
      this.executor = Objects.requireNonNull(executor, "executor");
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

    /** Sets the hint generator by its text, such as {@code "afb"}. The default is none. */
    public Builder hints(String text) {
      return hints(Catalogue.load().factory(HintGenerator.class, text));
    }

    /** Sets the hint generator. */
    public Builder hints(StrategyFactory<HintGenerator> factory) {
      hints = Objects.requireNonNull(factory, "factory");
      return this;
    }

    /** Switches a technique on, whatever strategies and preset are set. */
    public Builder enable(Technique technique) {
      disabled.remove(Objects.requireNonNull(technique, "technique"));
      enabled.add(technique);
      return this;
    }

    /** Switches a technique off. */
    public Builder disable(Technique technique) {
      disabled.add(Objects.requireNonNull(technique, "technique"));
      return this;
    }

    /** Sets a {@linkplain Knob tuning knob} of the engine by its name. */
    public Builder tune(String name, double value) {
      Knob knob = Knob.named(name);
      knob.check(value);
      tuning.put(knob.name(), value);
      return this;
    }

    /** Returns the configuration. The builder stays usable. */
    public SolverConfig build() {
      return new SolverConfig(this);
    }
  }
}
