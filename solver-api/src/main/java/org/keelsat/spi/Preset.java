package org.keelsat.spi;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.keelsat.internal.io.SpecText;

/**
 * A whole set of strategies under one name. The search takes the modes in turn, for growing and
 * about equal shares of work. Modes that hold the same factory object share one strategy.
 */
public final class Preset implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final String help;
  private final StrategyFactory<DeletionPolicy> deletion;
  private final Mode[] modes;
  private final boolean exclusive;

  private Preset(
      String name,
      String help,
      StrategyFactory<DeletionPolicy> deletion,
      Mode[] modes,
      boolean exclusive) {
    this.name = SpecText.checkName(name);
    this.help = Objects.requireNonNull(help, "help");
    this.deletion = Objects.requireNonNull(deletion, "deletion");
    this.modes = modes;
    this.exclusive = exclusive;
  }

  /**
   * Defines a preset.
   *
   * @throws IllegalArgumentException without a mode, or unless the name is lower-case letters,
   *     digits and hyphens
   */
  public static Preset of(
      String name, String help, StrategyFactory<DeletionPolicy> deletion, Mode... modes) {
    if (modes.length == 0) {
      throw new IllegalArgumentException("preset " + name + " needs a mode");
    }
    return new Preset(name, help, deletion, List.of(modes).toArray(new Mode[0]), false);
  }

  /**
   * Returns this preset with its strategies making every decision, as a study of them needs: the
   * engine leaves out lucky phases, model repair and look-ahead.
   */
  public Preset exclusive() {
    return new Preset(name, help, deletion, modes, true);
  }

  /** Tells whether the strategies make every decision. */
  public boolean isExclusive() {
    return exclusive;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns one line that says what the preset is for. */
  public String help() {
    return help;
  }

  /** Returns the deletion policy, which all modes share. */
  public StrategyFactory<DeletionPolicy> deletion() {
    return deletion;
  }

  /** Returns the modes; the search starts in the first. */
  public List<Mode> modes() {
    return List.of(modes);
  }

  @Override
  public String toString() {
    return name;
  }

  /** The strategies that steer one period of the search. */
  public record Mode(
      StrategyFactory<BranchingHeuristic> branching,
      StrategyFactory<RestartPolicy> restart,
      StrategyFactory<PhaseSelector> phase)
      implements Serializable {
    /** Refuses null. */
    public Mode {
      Objects.requireNonNull(branching, "branching");
      Objects.requireNonNull(restart, "restart");
      Objects.requireNonNull(phase, "phase");
    }
  }
}
