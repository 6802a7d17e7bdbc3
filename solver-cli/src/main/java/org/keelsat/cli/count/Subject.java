package org.keelsat.cli.count;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.cli.formula.FormulaFile;
import org.keelsat.cli.formula.Naming;
import org.keelsat.cli.formula.ProjectionLines;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.Inputs;
import org.keelsat.cli.options.NumberLists;
import org.keelsat.count.Projection;

/**
 * What a command is asked about.
 *
 * @param formula the file's clauses, and the assumptions as units
 * @param projected whether the user or the file has chosen the variables
 */
record Subject(Cnf formula, Projection projection, boolean projected, Naming naming) {
  static Subject read(SpaceOptions options, Console console) throws IOException {
    FormulaFile file = readFile(options, console);
    Naming naming = new Naming(file);
    int[] chosen = options.over != null ? naming.variables(options.over) : ProjectionLines.of(file);
    int largest = file.clauses().variableCount();
    if (chosen == null && largest > NumberLists.MOST_VARIABLES) {
      throw new IllegalArgumentException(
          "%s: the variables go up to %s; beyond %s, choose some with --over"
              .formatted(file.source(), largest, NumberLists.MOST_VARIABLES));
    }
    int[] variables = chosen != null ? chosen : IntStream.rangeClosed(1, largest).toArray();
    Cnf formula = withUnits(file.clauses(), naming.assumptions(options.assume));
    return new Subject(formula, Projection.of(formula).onto(variables), chosen != null, naming);
  }

  private static FormulaFile readFile(SpaceOptions options, Console console) throws IOException {
    String source = Inputs.displayName(options.file);
    try (InputStream in = Inputs.open(options.file, console)) {
      FormulaFile file = new FormulaFile(in, source, console.warnings(options.strict));
      if (file.isIncremental()) {
        throw new IllegalArgumentException(
            source + ": this is iCNF, a sequence of queries, and not one CNF formula");
      }
      file.readFirstQuery();
      file.checkIsUnweighted();
      return file;
    }
  }

  private static Cnf withUnits(Cnf clauses, int[] units) {
    if (units.length == 0) {
      return clauses;
    }
    Cnf.Builder formula = Cnf.builder().declareVariables(clauses.declaredVariables());
    IntStream.range(0, clauses.clauseCount()).forEach(i -> formula.add(clauses.clause(i)));
    Arrays.stream(units).forEach(formula::add);
    return formula.build();
  }
}
