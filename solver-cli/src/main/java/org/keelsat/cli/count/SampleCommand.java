package org.keelsat.cli.count;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.Status;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;
import org.keelsat.cli.formula.Naming;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.CsvFile;
import org.keelsat.count.ModelSpace;
import org.keelsat.count.Pairwise;
import org.keelsat.count.Projection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code keelsat sample}. */
@Command(
    name = "sample",
    description = "Draw models uniformly, or choose a few that have every possible pair of values.",
    footer = {
      "%nExit codes: 10 the sample is whole, 20 there is no model, 0 cut short, 1 error.",
      "Without --over, a projection in the file's c ind or c p show lines counts.",
      "%nExamples:",
      "  keelsat sample a.cnf --count 100 --seed 7",
      "  keelsat sample cars.cnf --pairwise --csv tests.csv"
    })
public final class SampleCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--count", paramLabel = "N", description = "Draw so many, each independently.")
  @Nullable Long count;

  @Option(names = "--pairwise", description = "Cover every pair of literals that a model has.")
  boolean pairwise;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the sample (default: 0).")
  long seed;

  @Mixin SpaceOptions options = new SpaceOptions();

  public SampleCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (pairwise == (count != null)) {
      throw new IllegalArgumentException("give either --count N or --pairwise");
    } else if (count != null && count < 1) {
      throw new IllegalArgumentException("--count must be 1 or more, not " + count);
    }
    return new SpaceRun(options, console, new Report(console.out(), options.quiet))
        .run(this::sample);
  }

  private Outcome sample(Subject subject, Report report, @Nullable CsvFile csv) throws IOException {
    Iterator<Model> models = draw(subject.projection()).orElse(null);
    if (models == null) {
      return Outcome.STOPPED;
    }
    Status status = models.hasNext() ? Status.SATISFIABLE : Status.UNSATISFIABLE;
    for (boolean first = true; models.hasNext(); first = false) {
      int[] literals = models.next().toDimacs();
      if (!subject.projected()) {
        check(literals, subject.formula());
      }
      if (csv != null) {
        if (first) {
          csv.add(headings(literals, subject.naming()).stream());
        }
        csv.add(Arrays.stream(literals).mapToObj(literal -> literal > 0 ? 1 : 0));
      }
      // A pairwise sample is whole by now, and is printed even if the time is up.
      if (!report.found(1, subject.naming().lines('v', literals, options.names.printsNames))
          || (!pairwise && models.hasNext() && Thread.currentThread().isInterrupted())) {
        return Outcome.STOPPED;
      }
    }
    return Outcome.of(status, status.name(), null);
  }

  private Optional<Iterator<Model>> draw(Projection projection) {
    RandomGenerator random = new SplittableRandom(seed);
    if (count == null) {
      return Pairwise.sample(projection, random, Limits.none()).map(List::iterator);
    }
    long wanted = count;
    return ModelSpace.of(projection, Limits.none())
        .map(
            space ->
                Stream.generate(() -> space.sample(random))
                    .limit(space.count().signum() * wanted)
                    .iterator());
  }

  /**
   * Takes the literals of the variables from 1 on. Only an assumption's unit can lie beyond them.
   */
  private static void check(int[] literals, Cnf formula) {
    int clause =
        formula.firstFalseClause(
            literal ->
                Math.abs(literal) > literals.length || literals[Math.abs(literal) - 1] == literal);
    if (clause >= 0) {
      throw new IllegalStateException(
          "a sample leaves clause " + (clause + 1) + " false, which is a bug in KeelSAT");
    }
  }

  private static List<String> headings(int[] literals, Naming naming) throws IOException {
    List<String> headings = new ArrayList<>();
    for (int literal : literals) {
      headings.add(naming.label(Math.abs(literal)));
    }
    return headings;
  }
}
