package org.keelsat.heuristics;

import org.keelsat.heuristics.branching.Bumping;
import org.keelsat.heuristics.branching.Vmtf;
import org.keelsat.heuristics.branching.Vsids;
import org.keelsat.heuristics.deletion.TieredDeletion;
import org.keelsat.heuristics.phase.SavedPhase;
import org.keelsat.heuristics.phase.TargetPhase;
import org.keelsat.heuristics.restart.PacedRestarts;
import org.keelsat.heuristics.restart.ReluctantRestarts;
import org.keelsat.spi.Preset;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyFactory;

/**
 * The preset of a configuration that names none. It is built without the catalogue and without
 * lambdas, each of which would add tens of milliseconds to a JVM's first solve.
 */
public final class Defaults {
  private static final Preset PRESET =
      Preset.of(
          "default",
          "alternates a focused mode that refutes well with a stable one that finds models",
          new Factory<>(Kind.TIERS),
          new Preset.Mode(
              new Factory<>(Kind.VMTF), new Factory<>(Kind.PACED), new Factory<>(Kind.SAVED)),
          new Preset.Mode(
              new Factory<>(Kind.VSIDS),
              new Factory<>(Kind.RELUCTANT),
              new Factory<>(Kind.TARGET)));

  private Defaults() {}

  /** Returns the default preset. */
  public static Preset preset() {
    return PRESET;
  }

  private enum Kind {
    VMTF,
    VSIDS,
    PACED,
    RELUCTANT,
    SAVED,
    TARGET,
    TIERS
  }

  private record Factory<T extends Strategy>(Kind kind) implements StrategyFactory<T> {
    @Override
    @SuppressWarnings("unchecked") // The preset above gives each kind its own role.
    public T create(SearchView search) {
      return (T)
          switch (kind) {
            case VMTF -> new Vmtf(search, Bumping.REASONS);
            case VSIDS -> new Vsids(search, Vsids.DECAY, Bumping.REASONS);
            case PACED -> new PacedRestarts(search, PacedRestarts.UNDONE);
            case RELUCTANT -> new ReluctantRestarts(ReluctantRestarts.PERIOD);
            case SAVED -> new SavedPhase(search);
            case TARGET -> new TargetPhase(search, TargetPhase.INTERVAL, TargetPhase.WALK_SHARE);
            case TIERS -> new TieredDeletion(TieredDeletion.INTERVAL, TieredDeletion.FRACTION);
          };
    }
  }
}
