package org.keelsat.lab.experiment;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.heuristics.text.ConfigText;
import org.keelsat.lab.generate.Generator;
import org.keelsat.lab.support.Digests;

/** A solver configuration with a name: one entrant of an experiment. Immutable. */
public final class Configuration implements Serializable {
  private static final long serialVersionUID = 1;

  /** Long enough for restarts and a reduction, under every built-in policy's defaults. */
  private static final Limits PROBE = Limits.conflicts(2_500).and(Limits.ticks(3_000_000));

  private final String name;

  /** Just one of the two is set. A text is looked up anew wherever it runs. */
  private final @Nullable String text;

  private final @Nullable SolverConfig config;

  private Configuration(String name, @Nullable String text, @Nullable SolverConfig config) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("a configuration's name is blank");
    }
    this.name = name.strip();
    this.text = text;
    this.config = config;
  }

  /**
   * Returns the configuration that a text describes, named by that text. It has settings with
   * semicolons between them, and a word on its own is the preset: {@code minisat; branching=lrb;
   * disable=probing,elimination}. The settings are named as the options of {@code keelsat solve}.
   *
   * @throws IllegalArgumentException if the text is malformed, or a name or value is not accepted
   */
  public static Configuration parse(String text) {
    ConfigText parsed = ConfigText.parse(text);
    parsed.applyTo(SolverConfig.builder());
    return new Configuration(parsed.toString(), parsed.toString(), null);
  }

  /** Returns a configuration that is given in Java. Each run replaces its seed. */
  public static Configuration of(String name, SolverConfig config) {
    return new Configuration(name, null, Objects.requireNonNull(config, "config"));
  }

  /** Returns this configuration under another name, which must not be blank. */
  public Configuration named(String newName) {
    return new Configuration(newName, text, config);
  }

  /** Returns the name that rows and reports show. */
  public String name() {
    return name;
  }

  /** Returns the text, unless the configuration was given in Java. */
  public Optional<String> text() {
    return Optional.ofNullable(text);
  }

  /** Returns what to create a solver with. */
  public SolverConfig toSolverConfig() {
    return text == null
        ? Objects.requireNonNull(config)
        : ConfigText.parse(text).applyTo(SolverConfig.builder()).build();
  }

  /**
   * Returns a text that changes with the settings, with the code of the engine and of the
   * strategies, and with how they search one small formula.
   */
  public String fingerprint() {
    String behaviour = probe();
    // A strategy with randomness of its own is known by its settings and its code alone.
    String repeatable = behaviour.equals(probe()) ? behaviour : "";
    return Digests.of(String.join("\n", settings(), CodePrint.of(toSolverConfig()), repeatable));
  }

  @Override
  public String toString() {
    return name;
  }

  private String settings() {
    if (text != null) {
      return text;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(config);
    } catch (IOException notSerializable) {
      return name;
    }
    return Digests.of(bytes.toByteArray());
  }

  private String probe() {
    try (Solver solver = Solver.create(toSolverConfig().toBuilder().threads(1).build())) {
      solver.add(Generator.random(90, 890, 4, 4, 0.5, 1).toCnf()).solve(PROBE);
      Statistics work = solver.statistics();
      return work.ticks() + " " + work.decisions() + " " + work.propagations();
    } catch (RuntimeException | Error failure) {
      return failure.getClass().getName();
    }
  }
}
