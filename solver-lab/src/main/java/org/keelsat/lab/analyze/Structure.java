package org.keelsat.lab.analyze;

import java.io.IOException;
import java.nio.file.Path;
import org.keelsat.Cnf;
import org.keelsat.internal.io.WholeFile;

/**
 * How a formula's variables interact, and how that graph falls apart once a pseudo backbone is
 * fixed, after Chen (2018, chapter 3). Immutable.
 *
 * <pre>{@code
 * Structure structure = Structure.of(Dimacs.read(file));
 * int width = structure.before().treewidthBound();
 * int pieces = structure.after().components();
 * }</pre>
 *
 * <p>Each step is linear in the formula or has a budget. Budgets count work and not time, so the
 * same formula, seed and effort give the same figures. {@link Thread#interrupt} ends every budget,
 * and the thread's flag stays set; the linear steps still run.
 */
public final class Structure {
  private static final double LEAST_EFFORT = 0.001;
  private static final double MOST_EFFORT = 1000;

  private final GraphSummary before;
  private final PseudoBackbone pseudoBackbone;
  private final GraphSummary after;

  private Structure(Cnf formula, long seed, double effort) {
    DenseClauses clauses = DenseClauses.of(formula);
    before = new GraphSummary(clauses, seed, effort);
    ClausesByLiteral occurrences = new ClausesByLiteral(clauses);
    LocalOptima optima = new LocalOptima(formula, clauses, occurrences, seed, effort);
    pseudoBackbone = new PseudoBackbone(clauses, new Fixing(clauses, occurrences), optima);
    after = new GraphSummary(pseudoBackbone.outcome.rest(), seed, effort);
  }

  /** Analyses a formula with seed 0 and effort 1. */
  public static Structure of(Cnf formula) {
    return of(formula, 0, 1);
  }

  /**
   * Analyses a formula.
   *
   * @param effort multiplies the budgets; from 0.001 to 1000
   */
  public static Structure of(Cnf formula, long seed, double effort) {
    if (!(effort >= LEAST_EFFORT && effort <= MOST_EFFORT)) {
      throw new IllegalArgumentException("effort must be from 0.001 to 1000, not " + effort);
    }
    return new Structure(formula, seed, effort);
  }

  /** Returns the measures of the whole formula's graph. */
  public GraphSummary before() {
    return before;
  }

  /** Returns the values that are fixed between {@link #before} and {@link #after}. */
  public PseudoBackbone pseudoBackbone() {
    return pseudoBackbone;
  }

  /** Returns the measures of the clauses that are still open after fixing and unit propagation. */
  public GraphSummary after() {
    return after;
  }

  /**
   * Draws the graph before and after as a PNG file, which appears whole or not at all. Of a large
   * graph it shows a sample. It needs the module {@code java.desktop}, but no display if the system
   * property {@code java.awt.headless} is true.
   */
  public void writePicture(Path file) throws IOException {
    Picture picture = new Picture(before, after, pseudoBackbone.size());
    try (WholeFile whole = new WholeFile(file)) {
      picture.write(whole.stream());
      whole.commit();
    }
  }
}
