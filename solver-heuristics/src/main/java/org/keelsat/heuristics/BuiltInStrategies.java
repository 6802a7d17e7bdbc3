package org.keelsat.heuristics;

import java.util.ArrayList;
import java.util.List;
import org.keelsat.heuristics.branching.BranchingDefinitions;
import org.keelsat.heuristics.deletion.DeletionDefinitions;
import org.keelsat.heuristics.hints.HintDefinitions;
import org.keelsat.heuristics.phase.PhaseDefinitions;
import org.keelsat.heuristics.restart.RestartDefinitions;
import org.keelsat.spi.Preset;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyProvider;

/** Enters the built-in strategies in the catalogue, as a user's jar enters its own. */
public final class BuiltInStrategies implements StrategyProvider {
  /** For the service loader. */
  public BuiltInStrategies() {}

  @Override
  public List<StrategyDefinition<?>> strategies() {
    List<StrategyDefinition<?>> all = new ArrayList<>();
    all.addAll(BranchingDefinitions.all());
    all.addAll(PhaseDefinitions.all());
    all.addAll(RestartDefinitions.all());
    all.addAll(DeletionDefinitions.all());
    all.addAll(HintDefinitions.all());
    return all;
  }

  @Override
  public List<Preset> presets() {
    return Presets.all();
  }
}
