package org.keelsat.lab.evolution;

import java.util.Locale;
import org.keelsat.SolverConfig;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.evolved.Scored;
import org.keelsat.heuristics.text.ConfigText;
import org.keelsat.lab.experiment.Configuration;

/** A scoring formula in one of the solver's roles. Immutable. */
public final class Heuristic {
  /** The strategy that a formula takes the place of. */
  public enum Role {
    /** The formula scores variables, and the highest is decided. */
    BRANCHING,
    /** The formula scores learned clauses, and the lowest are deleted. */
    DELETION;

    Scored scored() {
      return this == BRANCHING ? Scored.VARIABLES : Scored.CLAUSES;
    }

    String setting() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Role role;
  private final Expression formula;

  Heuristic(Role role, Expression formula) {
    this.role = role;
    this.formula = formula;
  }

  /**
   * Reads a formula such as {@code s + g}.
   *
   * @throws IllegalArgumentException with the column and the cause, if it is malformed
   */
  public static Heuristic of(Role role, String formula) {
    return new Heuristic(role, Expression.parse(formula, role.scored()));
  }

  /** Returns the role. */
  public Role role() {
    return role;
  }

  /** Returns the strategy's text, such as {@code evolved(s + g)}, for any place that takes one. */
  public String text() {
    return "evolved(" + formula + ")";
  }

  /** Returns a configuration with this heuristic in its role. It has a text if the base has one. */
  public Configuration applyTo(Configuration base) {
    if (base.text().isPresent()) {
      ConfigText text = ConfigText.parse(base.text().get()).with(role.setting(), text());
      return Configuration.parse(text.toString());
    }
    SolverConfig.Builder config = base.toSolverConfig().toBuilder();
    return Configuration.of(
        base.name() + " with " + text(),
        (role == Role.BRANCHING ? config.branching(text()) : config.deletion(text())).build());
  }

  /**
   * Returns the source of a class that searches exactly as the text does, and needs only {@code
   * org.keelsat.spi}. Its constructor is the factory: {@code builder.branching(Evolved::new)}.
   *
   * @param className with or without a package, and with a capital first letter
   * @throws IllegalArgumentException if no class can have that name, or the source needs it
   */
  public String toJava(String className) {
    return JavaSource.of(role, formula, className);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Heuristic that && role == that.role && formula.equals(that.formula);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return role.setting() + "=" + text();
  }
}
