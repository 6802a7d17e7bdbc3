package org.keelsat.bench.workload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.logicng.formulas.Formula;
import org.logicng.formulas.FormulaFactory;
import org.logicng.formulas.Variable;
import org.logicng.modelcounting.ModelCounter;

/** Counts a file's models with LogicNG, which compiles it to a DNNF: {@code CounterMain FILE}. */
final class CounterMain {
  private static final Pattern PROJECTION = Pattern.compile("(?i)\\s*c\\s+(ind|p\\s+show)\\s+\\d");

  private CounterMain() {}

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
      Clauses.exitUnless(
          lines.noneMatch(line -> PROJECTION.matcher(line).lookingAt()),
          "LogicNG's counter takes no projection: leave it out with -s keelsat");
    }
    Cnf formula = Dimacs.read(file);
    FormulaFactory factory = new FormulaFactory();
    List<Variable> variables =
        IntStream.rangeClosed(1, formula.variableCount())
            .mapToObj(number -> factory.variable("v" + number))
            .toList();
    List<Formula> clauses = new ArrayList<>();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      clauses.add(
          factory.or(
              Arrays.stream(formula.clause(clause).toDimacs())
                  .mapToObj(l -> l > 0 ? variables.get(l - 1) : variables.get(-l - 1).negate())
                  .toList()));
    }
    System.out.println(CountCommand.ANSWER + ModelCounter.count(clauses, new TreeSet<>(variables)));
  }
}
