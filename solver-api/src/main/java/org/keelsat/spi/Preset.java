package org.keelsat.spi;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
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
  private final String[] modeNames;
  private final boolean exclusive;

  private Preset(
      String name,
      String help,
      StrategyFactory<DeletionPolicy> deletion,
      Mode[] modes,
      String[] modeNames,
      boolean exclusive) {
    this.name = SpecText.checkName(name);
    this.help = Objects.requireNonNull(help, "help");
    this.deletion = Objects.requireNonNull(deletion, "deletion");
    this.modes = modes;
    this.modeNames = modeNames;
    this.exclusive = exclusive;
  }

  /**
   * Defines a preset. Its modes are named by their places, from 1.
   *
   * @throws IllegalArgumentException without a mode, or unless the name is lower-case letters,
   *     digits and hyphens
   */
  public static Preset of(
      String name, String help, StrategyFactory<DeletionPolicy> deletion, Mode... modes) {
    if (modes.length == 0) {
      throw new IllegalArgumentException("preset " + name + " needs a mode");
    }
    String[] places = new String[modes.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = Integer.toString(i + 1);
    }
    return new Preset(name, help, deletion, List.of(modes).toArray(new Mode[0]), places, false);
  }

  /**
   * Returns this preset with its strategies making every decision, as a study of them needs: the
   * engine leaves out lucky phases, model repair and look-ahead.
   */
  public Preset exclusive() {
    return new Preset(name, help, deletion, modes, modeNames, true);
  }

  /**
   * Returns this preset under another name, to derive one of your own from it.
   *
   * @throws IllegalArgumentException unless the name is lower-case letters, digits and hyphens
   */
  public Preset renamed(String newName, String newHelp) {
    return new Preset(newName, newHelp, deletion, modes, modeNames, exclusive);
  }

  /**
   * Returns this preset with names for its modes, in their order.
   *
   * @throws IllegalArgumentException unless each mode gets a name of its own, of lower-case
   *     letters, digits and hyphens
   */
  public Preset withModeNames(String... names) {
    String[] checked = names.clone();
    for (String modeName : checked) {
      SpecText.checkName(modeName);
    }
    if (checked.length != modes.length || Set.copyOf(List.of(checked)).size() != modes.length) {
      throw new IllegalArgumentException(
          "preset " + name + " needs " + modes.length + " different names for its modes");
    }
    return new Preset(name, help, deletion, modes, checked, exclusive);
  }

  /**
   * Returns this preset with one mode changed.
   *
   * @throws IllegalArgumentException if no mode has this name
   */
  public Preset withMode(String modeName, UnaryOperator<Mode> change) {
    int index = modeNames().indexOf(SpecText.normalise(modeName));
    if (index < 0) {
      throw new IllegalArgumentException(
          "preset "
              + name
              + " has no mode named "
              + SpecText.quoted(modeName)
              + "; choose from "
              + String.join(", ", modeNames));
    }
    Mode[] changed = modes.clone();
    changed[index] = Objects.requireNonNull(change.apply(modes[index]), "mode");
    return new Preset(name, help, deletion, changed, modeNames, exclusive);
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

  /** Returns the names of the modes, in their order. */
  public List<String> modeNames() {
    return List.of(modeNames);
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
