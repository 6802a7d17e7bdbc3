package org.keelsat.spi;

import java.util.List;

/** Offers a restart policy that tells which arguments reached it. */
public final class EchoProvider implements StrategyProvider {
  private record Echo(int count, double share, String pace, String inner) implements RestartPolicy {
    @Override
    public boolean shouldRestart() {
      return false;
    }

    @Override
    public String toString() {
      return count + " " + share + " " + pace + " " + inner;
    }
  }

  /** For the service loader. */
  public EchoProvider() {}

  @Override
  public List<StrategyDefinition<?>> strategies() {
    return List.of(
        StrategyDefinition.of(
            RestartPolicy.class,
            "echo",
            "Never restarts.",
            given ->
                search ->
                    new Echo(
                        given.integer("count"),
                        given.real("share"),
                        given.text("pace"),
                        given.text("inner")),
            Parameter.integer("count", 1, 1, 9),
            Parameter.real("share", 0.5, 0, 1),
            Parameter.choice("pace", "slow", "fast"),
            Parameter.text("inner", "none", "a strategy")));
  }

  @Override
  public List<Preset> presets() {
    Preset.Mode mode =
        new Preset.Mode(search -> () -> 0, search -> () -> false, search -> variable -> true);
    return List.of(Preset.of("plain", "Does the least.", search -> clauses -> {}, mode));
  }
}
