package org.keelsat.logic;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelsat.Dimacs;

/**
 * A pseudo-Boolean problem from a file of OPB or WBO, the formats of the PB Competition: formulas
 * over named variables, and perhaps a sum to minimise. Immutable.
 *
 * <pre>{@code
 * Opb problem = Opb.read(Path.of("roster.opb"));
 * Logic logic = problem.addTo(Logic.of(solver));
 * boolean first = solver.solve().model().isTrue(logic.literal("x1"));
 * }</pre>
 *
 * <p>Terms may be products, and numbers may have 10,000 digits. The reader also takes {@code <=},
 * {@code <}, {@code >}, {@code !=}, {@code max:}, {@code 1*x1}, any names and no header. Packing,
 * encodings, warnings and interrupts are those of {@link Dimacs}.
 */
public final class Opb {
  private final List<Formula> constraints;
  private final @Nullable Sum objective;
  private final boolean maximizing;
  private final List<String> variables;
  private final int declaredVariables;

  Opb(
      List<Formula> constraints,
      @Nullable Sum objective,
      boolean maximizing,
      Collection<String> names,
      int declaredVariables) {
    this.constraints = List.copyOf(constraints);
    this.objective = objective;
    this.maximizing = maximizing;
    this.declaredVariables = declaredVariables;
    List<String> sorted = new ArrayList<>(names);
    sorted.sort(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    variables = List.copyOf(sorted);
  }

  /**
   * Reads a file, and {@linkplain Dimacs.WarningHandler#logging logs} any warnings.
   *
   * @throws org.keelsat.DimacsException if the content is neither OPB nor WBO, or breaks off
   * @throws IOException if the file cannot be opened
   */
  public static Opb read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), Dimacs.WarningHandler.logging());
    }
  }

  /**
   * Reads a stream to its end as {@link #read(Path)} reads a file, and leaves it open.
   *
   * @param source the stream's name
   */
  public static Opb read(InputStream in, String source, Dimacs.WarningHandler warnings)
      throws IOException {
    Objects.requireNonNull(source, "source");
    Objects.requireNonNull(warnings, "warnings");
    return new OpbGrammar(new OpbTokenizer(in, source), warnings).read();
  }

  /** Declares the {@link #variables} in order, adds the constraints, and returns the argument. */
  public Logic addTo(Logic logic) {
    variables.forEach(logic::literal);
    return logic.add(Formula.allOf(constraints));
  }

  /**
   * Returns the hard constraints in the file's order. If WBO gives a top cost, a last one says that
   * the cost is less.
   */
  public List<Formula> constraints() {
    return constraints;
  }

  /**
   * Returns the sum to minimise, unless this is a decision problem. For {@code max:} it has the
   * opposite signs, and for WBO it is the weight of the soft constraints that fail.
   */
  public Optional<Sum> objective() {
    return Optional.ofNullable(objective);
  }

  /** Tells whether the file says {@code max:}. */
  public boolean isMaximizing() {
    return maximizing;
  }

  /** Returns the names that occur, shorter ones first and else by their text: x2 before x10. */
  public List<String> variables() {
    return variables;
  }

  /** Returns the header's count of variables, or 0. Some of those may not occur. */
  public int declaredVariables() {
    return declaredVariables;
  }
}
