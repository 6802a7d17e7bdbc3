package org.keelsat;

import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.Services;
import org.keelsat.internal.SolverProvider;

/** Finds the engine, once. */
final class Engines {
  private static volatile @Nullable SolverProvider<SolverConfig, Solver> provider;

  private Engines() {}

  static Solver create(SolverConfig config) {
    SolverProvider<SolverConfig, Solver> found = provider;
    if (found == null) {
      found = load();
      provider = found;
    }
    return found.create(config);
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // The engine is the only provider.
  private static SolverProvider<SolverConfig, Solver> load() {
    List<ServiceLoader.Provider<SolverProvider>> providers =
        Services.providersOf(SolverProvider.class);
    if (providers.isEmpty()) {
      throw new IllegalStateException(
          "KeelSAT's engine is missing: add the dependency org.keelsat:solver-core, and keep its"
              + " META-INF/services files if you merge jars");
    }
    return providers.get(0).get();
  }
}
