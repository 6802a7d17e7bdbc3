package org.keelsat.lab.experiment;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.internal.Services;
import org.keelsat.lab.support.Digests;
import org.keelsat.spi.Preset;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyProvider;

/** A fingerprint of the code that a configuration runs: the engine's, and the user's own. */
final class CodePrint {
  /** The libraries that the command's jar has renamed are left out, as they are elsewhere. */
  private static final Pattern SOLVER =
      Pattern.compile(
          "org/keelsat/(?!internal/fastutil/)([^/]+|(spi|internal|core|heuristics)/.*)");

  private static final Pattern KEELSAT =
      Pattern.compile(
          "org/keelsat/([^/]+|(spi|internal|core|heuristics|logic|query|local|lab|cli|spark)/.*)");

  /** A class that is loaded keeps its code, whatever becomes of its file. */
  private static final ClassValue<String> PRINTS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> root) {
          return isSolvers(root)
              ? ClassFiles.reachedFrom(root, SOLVER.asMatchPredicate(), /* withJars= */ false)
              : ClassFiles.reachedFrom(
                  root, KEELSAT.asMatchPredicate().negate(), /* withJars= */ true);
        }
      };

  private CodePrint() {}

  static String of(SolverConfig config) {
    Set<Class<?>> roots = new HashSet<>();
    Set<String> words = new HashSet<>();
    try (Contents contents = new Contents(roots, words)) {
      contents.writeObject(config);
    } catch (IOException refusedByItsOwnCode) {
      // The object that refused has been noted, and so has the class that made it.
    }
    roots.removeIf(type -> isSolvers(type) || type.getClassLoader() == null);
    try (Solver engine = Solver.create()) {
      roots.add(engine.getClass());
    }
    List<StrategyProvider> providers =
        Services.providersOf(StrategyProvider.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();
    // One provider's strategy may be made of another's, so they count together.
    boolean namesUsersCode =
        providers.stream()
            .filter(provider -> !isSolvers(provider.getClass()))
            .flatMap(CodePrint::names)
            .anyMatch(words::contains);
    providers.stream()
        .map(StrategyProvider::getClass)
        .filter(provider -> namesUsersCode || isSolvers(provider))
        .forEach(roots::add);
    return Digests.of(roots.stream().map(PRINTS::get).sorted().toList().toString());
  }

  private static boolean isSolvers(Class<?> type) {
    return SOLVER.matcher(type.getName().replace('.', '/')).matches();
  }

  private static Stream<String> names(StrategyProvider provider) {
    return Stream.concat(
        provider.strategies().stream().map(StrategyDefinition::name),
        provider.presets().stream().map(Preset::name));
  }

  /** Serialization visits all that a configuration holds, also the class that a lambda is from. */
  private static final class Contents extends ObjectOutputStream {
    private final Set<Class<?>> classes;
    private final Set<String> words;

    Contents(Set<Class<?>> classes, Set<String> words) throws IOException {
      super(OutputStream.nullOutputStream());
      this.classes = classes;
      this.words = words;
      enableReplaceObject(true);
    }

    @Override
    protected void annotateClass(Class<?> type) {
      if (!type.isArray()) {
        classes.add(type.getNestHost());
      }
    }

    @Override
    protected @Nullable Object replaceObject(Object held) {
      if (held instanceof String text) {
        words.addAll(List.of(text.toLowerCase(Locale.ROOT).split("[^a-z0-9-]+", -1)));
      }
      annotateClass(held.getClass());
      return held instanceof Serializable ? held : null;
    }
  }
}
