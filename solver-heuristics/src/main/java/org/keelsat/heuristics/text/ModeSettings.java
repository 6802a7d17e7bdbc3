package org.keelsat.heuristics.text;

import java.util.Map;
import org.keelsat.SolverConfig;
import org.keelsat.heuristics.Defaults;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Preset;
import org.keelsat.spi.RestartPolicy;

/**
 * The settings of a text that change one mode of its preset, as {@code stable.phase=saved} does.
 */
final class ModeSettings {
  private ModeSettings() {}

  static boolean isKey(String key) {
    return key.contains(".");
  }

  /** Must follow the text's other settings, among which its preset is. */
  static void apply(Map<String, String> settings, SolverConfig.Builder config) {
    settings.forEach(
        (key, value) -> {
          if (isKey(key)) {
            String mode = key.substring(0, key.indexOf('.'));
            String role = key.substring(mode.length() + 1).strip();
            if (settings.containsKey(role)) {
              throw new IllegalArgumentException(
                  role + " holds in every mode, so it cannot stand beside " + key);
            }
            Preset preset = config.build().preset().orElse(Defaults.preset());
            Preset changed = preset.withMode(mode, old -> replaced(old, role, value));
            // As when it is set for all modes, a strategy that decides makes every decision.
            config.preset(role.equals("restart") ? changed : changed.exclusive());
          }
        });
  }

  private static Preset.Mode replaced(Preset.Mode old, String role, String text) {
    Catalogue catalogue = Catalogue.load();
    return switch (role) {
      case "branching" ->
          new Preset.Mode(
              catalogue.factory(BranchingHeuristic.class, text), old.restart(), old.phase());
      case "restart" ->
          new Preset.Mode(
              old.branching(), catalogue.factory(RestartPolicy.class, text), old.phase());
      case "phase" ->
          new Preset.Mode(
              old.branching(), old.restart(), catalogue.factory(PhaseSelector.class, text));
      default ->
          throw new IllegalArgumentException(
              "a mode has no setting named " + role + "; choose from branching, phase, restart");
    };
  }
}
