package org.keelsat.count;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.DimacsException;
import org.keelsat.Literal;
import org.keelsat.count.names.NameLines;
import org.keelsat.count.names.NameTable;
import org.keelsat.internal.io.CommentListener;

/**
 * A DIMACS formula with the names that its comments give to variables, as in {@code c 12 NAME}. A
 * name is the rest of its line, in UTF-8. If a variable has two names, or a name two variables, the
 * first line counts and the other gives a warning. Immutable.
 */
public final class FeatureModel {
  private final Cnf formula;
  private final NameTable names;

  private FeatureModel(Cnf formula, NameTable names) {
    this.formula = formula;
    this.names = names;
  }

  /** Reads a file as {@link Dimacs#read(Path)} does. */
  public static FeatureModel read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), Dimacs.WarningHandler.logging());
    }
  }

  /** Reads a stream as {@link Dimacs#read(InputStream, String, Dimacs.WarningHandler)} does. */
  public static FeatureModel read(InputStream in, String source, Dimacs.WarningHandler warnings)
      throws IOException {
    Listener listener = new Listener(Objects.requireNonNull(warnings), new NameLines());
    Cnf formula = Dimacs.read(in, source, listener);
    return new FeatureModel(formula, listener.lines.resolve(formula, source, warnings));
  }

  /** Returns the clauses. */
  public Cnf formula() {
    return formula;
  }

  /** Returns the name of a DIMACS literal's variable, if it has one. */
  public Optional<String> name(int literal) {
    return name(Literal.of(literal));
  }

  /** Returns the name of a literal's variable, if it has one. */
  public Optional<String> name(Literal literal) {
    return names.name(literal.variable());
  }

  /**
   * Returns the positive literal of the variable that has a name.
   *
   * @throws IllegalArgumentException if none has it
   */
  public Literal literal(String name) {
    return names
        .variable(name)
        .map(Literal::of)
        .orElseThrow(() -> new IllegalArgumentException("no variable is named \"" + name + "\""));
  }

  private record Listener(Dimacs.WarningHandler warnings, NameLines lines)
      implements Dimacs.WarningHandler, CommentListener {
    @Override
    public void warn(DimacsException warning) throws DimacsException {
      warnings.warn(warning);
    }

    @Override
    public void comment(long line, long column, String text) {
      lines.add(line, column, text);
    }
  }
}
