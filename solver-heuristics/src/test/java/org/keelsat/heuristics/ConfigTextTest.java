package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.Knob;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.heuristics.text.ConfigText;
import org.keelsat.spi.Preset;

class ConfigTextTest {
  private static SolverConfig config(String text) {
    return ConfigText.parse(text).applyTo(SolverConfig.builder()).build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sat                                      | true  | true
          sat; restart=luby                        | true  | true
          sat; branching=vsids                     | false | false
          minisat                                  | false | false
          stable.phase=saved                       | false | false
          focused.restart=luby                     | true  | true
          sat; branching=vsids; enable=look-ahead  | true  | false
          enable=look-ahead, model-repair; minisat | true  | true
          disable=look-ahead                       | false | true
          """)
  void aShortcutRunsUnlessAStrategyDecidesOrItIsEnabled(
      String text, boolean lookAhead, boolean repair) {
    SolverConfig config = config(text).toBuilder().build();

    assertThat(config.runs(Technique.LOOK_AHEAD)).isEqualTo(lookAhead);
    assertThat(config.runs(Technique.MODEL_REPAIR)).isEqualTo(repair);
    assertThat(config.runs(Technique.ELIMINATION)).isTrue();
  }

  @Test
  void aTextChangesOneModeAndLeavesTheOther() {
    Preset preset = config("Stable.Branching=lrb; stable.restart=luby").preset().orElseThrow();

    assertThat(preset.modeNames()).containsExactly("focused", "stable");
    assertThat(preset.modes().get(0)).isEqualTo(Defaults.preset().modes().get(0));
    assertThat(preset.modes().get(1).branching()).hasToString("lrb");
    assertThat(preset.modes().get(1).restart()).hasToString("luby");
    assertThat(preset.modes().get(1).phase()).isSameAs(Defaults.preset().modes().get(1).phase());
  }

  @Test
  void aTextSetsKnobs() {
    assertThat(config("vivification-effort=0.5; Mode-Interval=1e4").toBuilder().build().tuning())
        .isEqualTo(Map.of("vivification-effort", 0.5, "mode-interval", 10_000.0));
  }

  @Test
  void eachKnobAcceptsItsOwnDefaultAsItPrintsIt() {
    assertThat(Knob.all())
        .isNotEmpty()
        .allSatisfy(
            knob ->
                assertThat(config(knob.toString()).tuning())
                    .isEqualTo(Map.of(knob.name(), knob.defaultValue())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          enable=probing; disable=probing      | probing is both enabled and disabled
          enable=nothing                       | nothing is no technique
          calm.phase=saved                     | no mode named "calm"; choose from focused, stable
          minisat; stable.phase=saved          | preset minisat has no mode named "stable"
          stable.deletion=glue                 | a mode has no setting named deletion
          stable.phase=lrb                     | phase "lrb": unknown name
          phase=true; stable.phase=saved       | phase holds in every mode
          mode-interval=0                      | mode-interval must be a whole number from 1
          mode-interval=1.5                    | mode-interval must be a whole number from 1
          probing-effort=NaN                   | probing-effort must be a number from 0 to 100
          probing-effort=1e999                 | probing-effort must be a number from 0 to 100
          """)
  void aBadSettingIsRefusedWithItsCause(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> config(text))
        .withMessageContaining(cause);
  }
}
