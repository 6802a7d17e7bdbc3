package org.keelsat.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the providers of KeelSAT's services: the engine and the strategies. */
public final class Services {
  private Services() {}

  /**
   * Returns one of each provider that KeelSAT's class loader sees, and then those that only the
   * thread's context class loader sees.
   */
  public static <S> List<ServiceLoader.Provider<S>> providersOf(Class<S> service) {
    Map<Class<?>, ServiceLoader.Provider<S>> providers = new LinkedHashMap<>();
    for (ClassLoader loader :
        List.of(
            orSystem(service.getClassLoader()),
            orSystem(Thread.currentThread().getContextClassLoader()))) {
      if (sees(loader, service)) {
        ServiceLoader.load(service, loader).stream()
            .forEach(provider -> providers.putIfAbsent(provider.type(), provider));
      }
    }
    return List.copyOf(providers.values());
  }

  /** A loader with another copy of KeelSAT, or with none, has no provider that fits this copy. */
  private static boolean sees(ClassLoader loader, Class<?> service) {
    try {
      return Class.forName(service.getName(), /* initialize= */ false, loader) == service;
    } catch (ClassNotFoundException | LinkageError unusable) {
      return false;
    }
  }

  private static ClassLoader orSystem(@Nullable ClassLoader loader) {
    return Objects.requireNonNullElseGet(loader, ClassLoader::getSystemClassLoader);
  }
}
