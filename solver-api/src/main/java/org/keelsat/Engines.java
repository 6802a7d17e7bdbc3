package org.keelsat;

import java.util.Iterator;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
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
    SolverProvider beside = Engines.class.getModule().isNamed() ? null : onClassPath();
    if (beside != null) {
      return beside;
    }
    Iterator<SolverProvider> providers =
        ServiceLoader.load(SolverProvider.class, Engines.class.getClassLoader()).iterator();
    if (!providers.hasNext()) {
      providers = ServiceLoader.load(SolverProvider.class).iterator();
    }
    if (!providers.hasNext()) {
      throw new IllegalStateException(
          "KeelSAT's engine is missing: add the dependency org.keelsat:solver-core, and keep its"
              + " META-INF/services files if you merge jars");
    }
    return providers.next();
  }

  /** Asking for the class by name spares the ten milliseconds that a first service costs. */
  private static @Nullable SolverProvider<?, ?> onClassPath() {
    try {
      return Class.forName("org.keelsat.core.session.SessionProvider")
          .asSubclass(SolverProvider.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException elsewhere) {
      return null;
    }
  }
}
