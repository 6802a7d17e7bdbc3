package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.Preset;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyFactory;
import org.keelsat.spi.StrategyProvider;

class ContextClassLoaderTest {
  private static final ClassLoader OURS = Catalogue.class.getClassLoader();
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

  @TempDir Path plugin;

  public static final class Plugin implements StrategyProvider {
    @Override
    public List<StrategyDefinition<?>> strategies() {
      return List.of();
    }

    @Override
    public List<Preset> presets() {
      Preset model = Defaults.preset();
      return List.of(Preset.of("plugged", "", model.deletion(), model.modes().get(0)));
    }
  }

  public static final class Deriving implements StrategyProvider {
    private final Preset base = Catalogue.load().preset("sat");

    @Override
    public List<StrategyDefinition<?>> strategies() {
      return List.of(
          StrategyDefinition.of(RestartPolicy.class, "calm", "", args -> search -> () -> false));
    }

    @Override
    public List<Preset> presets() {
      StrategyFactory<RestartPolicy> own = Catalogue.load().factory(RestartPolicy.class, "calm");
      return List.of(
          base.renamed("calm-sat", "")
              .withMode("stable", mode -> new Preset.Mode(mode.branching(), own, mode.phase())));
    }
  }

  @Test
  void aProviderDerivesAPresetFromABuiltInOne() throws IOException {
    assertThat(presetsUnder(OURS, listing(Deriving.class))).contains("sat").endsWith("calm-sat");
  }

  @Test
  void passesOverAnotherCopyOfKeelSat() throws IOException {
    assertThat(presetsUnder(PLATFORM, locationOf(Catalogue.class), locationOf(Defaults.class)))
        .contains("sat")
        .isEqualTo(presetsUnder(OURS));
  }

  @Test
  void passesOverProvidersThatCannotSeeKeelSat() throws IOException {
    assertThat(presetsUnder(PLATFORM, locationOf(Defaults.class))).isEqualTo(presetsUnder(OURS));
  }

  @Test
  void findsAProviderThatOnlyTheContextHas() throws IOException {
    assertThat(presetsUnder(OURS)).doesNotContain("plugged");
    assertThat(presetsUnder(OURS, listing(Plugin.class))).contains("sat").endsWith("plugged");
  }

  @Test
  void stillReportsAFaultyProvider() {
    assertThatThrownBy(() -> presetsUnder(OURS, listing(Lineup.class)))
        .isInstanceOf(ServiceConfigurationError.class)
        .hasMessageContaining("Lineup");
  }

  private URL listing(Class<?> provider) throws IOException {
    Path services = Files.createDirectories(plugin.resolve("META-INF/services"));
    Files.writeString(services.resolve(StrategyProvider.class.getName()), provider.getName());
    return plugin.toUri().toURL();
  }

  private static URL locationOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  private static List<String> presetsUnder(ClassLoader parent, URL... path) throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader context = new URLClassLoader(path, parent)) {
      thread.setContextClassLoader(context);
      return Catalogue.load().presets().stream().map(Preset::name).toList();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
