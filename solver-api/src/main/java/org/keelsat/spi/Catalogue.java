package org.keelsat.spi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelsat.internal.Services;
import org.keelsat.internal.io.SpecText;

/**
 * Every strategy and preset that has a name: the built-in ones, and those of each {@link
 * StrategyProvider} on the class path or module path.
 *
 * <p>A strategy's text is its name, with any arguments in parentheses, by name or by position:
 * {@code vsids}, {@code vsids(decay=0.9)}, {@code vsids(0.9)}. Case in names and spaces around
 * parts do not matter.
 */
public final class Catalogue {
  /** A strategy's own refusal may quote its whole text, and nested ones quote each level. */
  private static final int LONGEST_REASON = 800;

  private static final String BUILT_IN = "org.keelsat.heuristics.";

  /** The catalogue that this thread is filling, for a provider that builds on its entries. */
  private static final ThreadLocal<Catalogue> LOADING = new ThreadLocal<>();

  private final List<StrategyDefinition<?>> strategies = new ArrayList<>();
  private final List<Preset> presets = new ArrayList<>();

  /** The provider of each name, to say who clashes. */
  private final Map<String, Class<?>> owners = new LinkedHashMap<>();

  Catalogue(Iterable<StrategyProvider> providers) {
    providers.forEach(this::enter);
  }

  /**
   * Collects the providers that KeelSAT's class loader and the thread's context class loader see. A
   * context class loader with another copy of KeelSAT is passed over.
   *
   * <p>A provider may call this itself, to derive a preset. It then sees the built-in entries,
   * those of the providers before it, and from {@link StrategyProvider#presets} its own strategies.
   *
   * @throws IllegalStateException if two providers define the same name in the same role
   */
  public static Catalogue load() {
    Catalogue unfinished = LOADING.get();
    if (unfinished != null) {
      return unfinished;
    }
    Catalogue catalogue = new Catalogue(List.of());
    LOADING.set(catalogue);
    try {
      Services.providersOf(StrategyProvider.class).stream()
          .sorted(Comparator.comparing(provider -> !provider.type().getName().startsWith(BUILT_IN)))
          .forEach(provider -> catalogue.enter(provider.get()));
      return catalogue;
    } finally {
      LOADING.remove();
    }
  }

  /** Returns the strategies of one role, such as {@code BranchingHeuristic.class}. */
  @SuppressWarnings("unchecked") // Guarded by the comparison of roles.
  public <T extends Strategy> List<StrategyDefinition<T>> strategies(Class<T> role) {
    List<StrategyDefinition<T>> found = new ArrayList<>();
    for (StrategyDefinition<?> strategy : strategies) {
      if (strategy.role() == role) {
        found.add((StrategyDefinition<T>) strategy);
      }
    }
    return List.copyOf(found);
  }

  /** Returns the presets. */
  public List<Preset> presets() {
    return List.copyOf(presets);
  }

  /**
   * Returns the factory that a strategy's text describes. Its {@code toString} is that text.
   *
   * @throws IllegalArgumentException if the text is malformed, or a name or value is not accepted
   */
  public <T extends Strategy> StrategyFactory<T> factory(Class<T> role, String text) {
    String place = roleName(role) + " " + SpecText.quoted(text) + ": ";
    try {
      SpecText spec = SpecText.parse(text);
      List<String> names = new ArrayList<>();
      for (StrategyDefinition<T> strategy : strategies(role)) {
        if (strategy.name().equals(spec.name())) {
          return new Named<>(text.strip(), role, strategy.factory(spec));
        }
        names.add(strategy.name());
      }
      throw new IllegalArgumentException("unknown name; choose from " + String.join(", ", names));
    } catch (IllegalArgumentException refused) {
      String reason = SpecText.abbreviated(String.valueOf(refused.getMessage()), LONGEST_REASON);
      throw new IllegalArgumentException(place + reason, refused);
    }
  }

  /**
   * Returns the preset with this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Preset preset(String name) {
    List<String> names = new ArrayList<>();
    for (Preset preset : presets) {
      if (preset.name().equals(SpecText.normalise(name))) {
        return preset;
      }
      names.add(preset.name());
    }
    throw new IllegalArgumentException(
        "preset "
            + SpecText.quoted(name)
            + ": unknown name; choose from "
            + String.join(", ", names));
  }

  static String roleName(Class<?> role) {
    if (role == BranchingHeuristic.class) {
      return "branching";
    } else if (role == RestartPolicy.class) {
      return "restart";
    } else if (role == DeletionPolicy.class) {
      return "deletion";
    } else if (role == PhaseSelector.class) {
      return "phase";
    } else if (role == HintGenerator.class) {
      return "hints";
    }
    throw new IllegalArgumentException(role.getName() + " is not one of the strategy interfaces");
  }

  private void enter(StrategyProvider provider) {
    for (StrategyDefinition<?> strategy : provider.strategies()) {
      claim(roleName(strategy.role()) + " " + strategy.name(), provider);
      strategies.add(strategy);
    }
    for (Preset preset : provider.presets()) {
      claim("preset " + preset.name(), provider);
      presets.add(preset);
    }
  }

  private void claim(String name, StrategyProvider provider) {
    Class<?> earlier = owners.put(name, provider.getClass());
    if (earlier != null) {
      throw new IllegalStateException(
          name + " is defined by " + earlier.getName() + " and " + provider.getClass().getName());
    }
  }

  /** Travels as its text, so what a definition's factory captures need not be serializable. */
  private static final class Named<T extends Strategy> implements StrategyFactory<T> {
    private static final long serialVersionUID = 1;

    private final String text;
    private final Class<T> role;
    private final transient StrategyFactory<T> factory;

    Named(String text, Class<T> role, StrategyFactory<T> factory) {
      this.text = text;
      this.role = role;
      this.factory = factory;
    }

    @Override
    public T create(SearchView search) {
      return factory.create(search);
    }

    @Override
    public String toString() {
      return text;
    }

    private Object readResolve() {
      return load().factory(role, text);
    }
  }
}
