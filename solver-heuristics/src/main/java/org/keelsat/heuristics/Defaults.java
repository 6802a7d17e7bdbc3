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

/** The preset of a configuration that names none. It works without the catalogue. */
public final class Defaults {
  private static final Preset PRESET =
      Preset.of(
              "default",
              "alternates a focused mode that refutes well with a stable one that finds models",
              search -> new TieredDeletion(TieredDeletion.INTERVAL, TieredDeletion.FRACTION),
              new Preset.Mode(
                  search -> new Vmtf(search, Bumping.REASONS),
                  search -> new PacedRestarts(search, PacedRestarts.UNDONE),
                  SavedPhase::new),
              new Preset.Mode(
                  search -> new Vsids(search, Vsids.DECAY, Bumping.REASONS),
                  search -> new ReluctantRestarts(ReluctantRestarts.PERIOD),
                  search -> new TargetPhase(search, TargetPhase.INTERVAL, TargetPhase.WALK_SHARE)))
          .withModeNames("focused", "stable");

  private Defaults() {}

  /** Returns the default preset. */
  public static Preset preset() {
    return PRESET;
  }
}
