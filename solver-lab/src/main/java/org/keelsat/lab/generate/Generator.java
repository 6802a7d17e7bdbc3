package org.keelsat.lab.generate;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.keelsat.Cnf;
import org.keelsat.internal.io.WholeFile;

/**
 * One formula of a family, which is made anew, clause by clause, whenever it is asked for. The same
 * parameters give the same formula on any JVM. Only {@link #toCnf} holds more than one clause in
 * memory. Immutable.
 *
 * <pre>{@code Cnf formula = Generator.random(200, 2260, 3, 3, 0.8, 1).toCnf();}</pre>
 *
 * <p>A formula has at most 2,147,483,000 variables and as many clauses, and a clause at most a
 * million literals, all of different variables. Each factory refuses impossible parameters with an
 * {@link IllegalArgumentException} that names them.
 */
public final class Generator {
  private final Family family;

  private Generator(Family family) {
    this.family = family;
  }

  /**
   * Returns a random formula after Soni (2020). Each clause's length and variables are uniform.
   *
   * @param positive the probability that a literal is positive; 0.5 gives a balanced formula
   */
  public static Generator random(
      int variables, int clauses, int minLength, int maxLength, double positive, long seed) {
    return new Generator(
        new RandomClauses(variables, clauses, minLength, maxLength, positive, seed));
  }

  /**
   * Returns the number of clauses at which about half of the {@linkplain #random random} formulas
   * with three literals a clause are satisfiable, and where they are hardest. It is interpolated
   * between rough measurements on 150 to 800 variables.
   *
   * @throws IllegalArgumentException unless {@code positive} is from 0.1 to 0.9
   */
  public static int thresholdClauses(int variables, double positive) {
    return Threshold.clauses(variables, positive);
  }

  /**
   * Returns a random formula that a hidden assignment satisfies.
   *
   * @param agreement from 0.01 to 1: the probability that a literal is drawn true under that
   *     assignment; signs that leave a clause false are drawn again. At 0.5 all satisfied clauses
   *     are equally likely, so most signs point to the assignment. At 0.382, with three literals a
   *     clause, half of them do
   */
  public static Generator planted(
      int variables, int clauses, int length, double agreement, long seed) {
    return new Generator(new Planted(variables, clauses, length, agreement, seed));
  }

  /**
   * Returns a formula with community structure, after Giráldez-Cru and Levy (2016). The communities
   * are runs of consecutive variables whose sizes differ by at most one. A clause lies within one
   * of them with probability {@code modularity + 1 / communities}, and otherwise takes each
   * variable from another.
   *
   * @param modularity the expected modularity of that partition in the graph that joins the
   *     variables of each clause, from 0 to {@code 1 - 1 / communities}
   */
  public static Generator modularity(
      int variables, int clauses, int length, int communities, double modularity, long seed) {
    return new Generator(
        new Communities(variables, clauses, length, communities, modularity, seed));
  }

  /**
   * Returns the task of colouring a random graph that has a hidden colouring with classes of equal
   * size, give or take one. Counting vertices and colours from 0, variable {@code vertex * colours
   * + colour + 1} says that the vertex has the colour.
   */
  public static Generator colouring(int vertices, int edges, int colours, long seed) {
    return new Generator(new Colouring(vertices, edges, colours, seed));
  }

  /**
   * Returns the task of giving each pigeon a hole to itself, which is unsatisfiable just if there
   * are more pigeons than holes. Counting both from 0, variable {@code pigeon * holes + hole + 1}
   * says that the pigeon sits in the hole.
   */
  public static Generator pigeonhole(int pigeons, int holes) {
    return new Generator(new Pigeonhole(pigeons, holes));
  }

  /**
   * Returns the task of finding two factors above 1, which is unsatisfiable just if the number is
   * prime. If it has {@code n} bits, the first {@code n - 1} variables are one factor and the next
   * {@code (n + 1) / 2} the other, each with its lowest bit first.
   *
   * @param product at least 4, and of at most 2,048 bits
   */
  public static Generator factoring(BigInteger product) {
    return new Generator(new Factoring(product));
  }

  /**
   * Returns the task of {@linkplain #factoring factoring} the product of two different random
   * primes.
   *
   * @param bits the size of each prime, from 2 to 1,024
   */
  public static Generator semiprime(int bits, long seed) {
    return factoring(Factoring.semiprime(bits, seed));
  }

  /**
   * Returns the task of finding inputs that take a program to its goal. Each such choice of inputs
   * has exactly one model, which {@link Program#inputs(org.keelsat.Model)} reads. The first
   * variables are the inputs' bits, in the order of their declaration and each lowest bit first.
   */
  public static Generator program(Program program) {
    return new Generator(program.family());
  }

  /** Gives each clause to the sink, as a new array of DIMACS literals. */
  public void forEachClause(Consumer<int[]> sink) {
    family.generate(sink);
  }

  /** Returns the whole formula, with all of its variables declared. */
  public Cnf toCnf() {
    Cnf.Builder formula = Cnf.builder().declareVariables(family.variables());
    forEachClause(formula::add);
    return formula.build();
  }

  /**
   * Writes the formula as DIMACS, after a comment with the command that makes it again. The stream
   * needs no buffer; it is flushed and left open.
   *
   * @throws java.io.InterruptedIOException if the thread is interrupted; its flag stays set
   */
  public void write(OutputStream out) throws IOException {
    ClauseText text = new ClauseText(out, toString(), family.variables(), family.clauses());
    try {
      forEachClause(text);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    text.flush();
  }

  /** Writes as {@link #write(OutputStream)} does, to a file that appears whole or not at all. */
  public void write(Path file) throws IOException {
    try (WholeFile whole = new WholeFile(file)) {
      write(whole.stream());
      whole.commit();
    }
  }

  /** Returns a name that states the parameters, such as {@code pigeonhole-pigeons9-holes8.cnf}. */
  public String fileName() {
    return family.recipe().fileName();
  }

  /** Returns the command that writes this formula. */
  @Override
  public String toString() {
    return family.recipe().command();
  }
}
