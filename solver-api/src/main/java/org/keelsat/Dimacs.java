package org.keelsat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.keelsat.internal.io.DimacsGrammar;
import org.keelsat.internal.io.WholeFile;

/**
 * Reads and writes formulas in the DIMACS CNF format.
 *
 * <p>The reader takes any layout of clauses and comments, any line ends, a byte-order mark,
 * SATLIB's {@code %} trailer, and gzip, which it knows by content. A missing header, counts that
 * differ from the body, a last clause without its 0 and a stray last 0 go to a {@link
 * WarningHandler}. All else that is not CNF, related formats included, is a {@link
 * DimacsException}. {@link IcnfReader} reads iCNF.
 *
 * <p>Variables go up to 2,147,483,647, and a formula has at most 2,147,483,000 literals and as many
 * clauses. Lines and comments may have any length. Memory follows the body, never the header.
 *
 * <p>When the thread is interrupted, reading ends with {@link java.io.InterruptedIOException}
 * within 100 ms, unless the stream itself blocks, and the thread's flag stays set.
 */
public final class Dimacs {
  private Dimacs() {}

  /** Decides about a fault that the reader can read past. */
  @FunctionalInterface
  public interface WarningHandler {
    /** Returns the default handler, which warns the {@link System.Logger} {@code org.keelsat}. */
    static WarningHandler logging() {
      return warning ->
          System.getLogger("org.keelsat").log(System.Logger.Level.WARNING, warning.getMessage());
    }

    /** Returns the handler of strict mode, in which each warning is an error. */
    static WarningHandler strict() {
      return warning -> {
        throw warning;
      };
    }

    /** Returns to let the reader go on, or throws to refuse the input. */
    void warn(DimacsException warning) throws DimacsException;
  }

  /**
   * Reads a file, and {@linkplain WarningHandler#logging logs} any warnings.
   *
   * @throws DimacsException if the content is not DIMACS CNF, or breaks off
   * @throws IOException if the file cannot be opened
   */
  public static Cnf read(Path file) throws IOException {
    return read(file, WarningHandler.logging());
  }

  /** Reads a file as {@link #read(Path)} does, and gives any warnings to the handler. */
  public static Cnf read(Path file, WarningHandler warnings) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), warnings);
    }
  }

  /**
   * Reads a stream to its end, leaves it open, and logs any warnings. It needs no buffer.
   *
   * @param source what messages call the stream
   * @throws DimacsException if the content is not DIMACS CNF, or the stream fails
   */
  public static Cnf read(InputStream in, String source) throws IOException {
    return read(in, source, WarningHandler.logging());
  }

  /** Reads as {@link #read(InputStream, String)} does, and gives any warnings to the handler. */
  public static Cnf read(InputStream in, String source, WarningHandler warnings)
      throws IOException {
    CnfSink clauses = new CnfSink(source, warnings);
    new DimacsGrammar(in, source, DimacsGrammar.Formats.CNF, clauses).readFormula();
    return clauses.take();
  }

  /**
   * Writes a formula as {@link #write(Cnf, OutputStream)} does. The file appears whole or not at
   * all; after a failure, an earlier file of that name is as it was.
   */
  public static void write(Cnf formula, Path file) throws IOException {
    try (WholeFile whole = new WholeFile(file)) {
      write(formula, whole.stream());
      whole.commit();
    }
  }

  /**
   * Writes a header with {@link Cnf#variableCount}, then one clause a line, in ASCII with LF line
   * ends. The stream needs no buffer; it is flushed and left open.
   */
  public static void write(Cnf formula, OutputStream out) throws IOException {
    new DimacsWriter(out).write(formula);
  }
}
