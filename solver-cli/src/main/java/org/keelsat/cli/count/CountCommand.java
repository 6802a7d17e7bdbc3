package org.keelsat.cli.count;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Status;
import org.keelsat.cli.answer.Lines;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.CsvFile;
import org.keelsat.count.ModelSpace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code keelsat count}, which answers in the Model Counting Competition's format. */
@Command(
    name = "count",
    description = "Count a formula's models exactly, without listing them.",
    footer = {
      "%nExit codes: 10 counted, 20 there is no model, 0 unknown, 1 error.",
      "Without --over, a projection in the file's c ind or c p show lines counts.",
      "%nExamples:",
      "  keelsat count a.cnf --time-limit 60",
      "  keelsat count cars.cnf --assume electric,-towbar --csv features.csv"
    })
public final class CountCommand implements Callable<Integer> {
  private static final int DOUBLE_BITS = 53;

  private final Console console;

  @Option(
      names = "--marginals",
      description = "Also count the models in which each variable is true.")
  boolean marginals;

  @Mixin SpaceOptions options = new SpaceOptions();

  public CountCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    // In this format "c s" starts a line of the answer, and "c o" any other comment.
    Report report = new Report(console.out(), options.quiet, "c o ");
    return new SpaceRun(options, console, report).run(this::count);
  }

  private Outcome count(Subject subject, Report report, @Nullable CsvFile csv) throws IOException {
    ModelSpace space = ModelSpace.of(subject.projection(), Limits.none()).orElse(null);
    if (space == null || ((marginals || csv != null) && !tabulate(space, subject, report, csv))) {
      return Outcome.STOPPED;
    }
    BigInteger count = space.count();
    Status status = count.signum() > 0 ? Status.SATISFIABLE : Status.UNSATISFIABLE;
    String lines =
        "c s type %s\nc s log10-estimate %s\nc s exact arb int %s\n"
            .formatted(subject.projected() ? "pmc" : "mc", log10(count), count);
    return Outcome.of(status, status.name(), Lines.of(lines));
  }

  /** Tells whether it got to the end. */
  private boolean tabulate(ModelSpace space, Subject subject, Report report, @Nullable CsvFile csv)
      throws IOException {
    if (csv != null) {
      csv.add(Stream.of("variable", "name", "models", "share"));
    }
    BigDecimal total = new BigDecimal(space.count().max(BigInteger.ONE));
    for (Map.Entry<Literal, BigInteger> entry : space.marginals().entrySet()) {
      int variable = entry.getKey().variable();
      BigInteger count = entry.getValue();
      if (csv != null) {
        BigDecimal share = new BigDecimal(count).divide(total, MathContext.DECIMAL32);
        csv.add(Stream.of(variable, subject.naming().label(variable), count, share));
      }
      String word = options.names.printsNames ? subject.naming().word(variable) : "" + variable;
      Lines line = marginals ? Lines.of("m " + word + " " + count + "\n") : null;
      if (!report.found(1, line) || Thread.currentThread().isInterrupted()) {
        return false;
      }
    }
    return true;
  }

  /** A count may be far beyond the range of a double. */
  private static String log10(BigInteger count) {
    if (count.signum() == 0) {
      return "-inf";
    }
    int shift = Math.max(0, count.bitLength() - DOUBLE_BITS);
    double log = Math.log10(count.shiftRight(shift).doubleValue()) + shift * Math.log10(2);
    return String.format(Locale.ROOT, "%.9f", log);
  }
}
