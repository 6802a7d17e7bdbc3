package org.keelsat.cli;

import java.io.IOException;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.keelsat.lab.analyze.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelsat analyze}. */
@Command(
    name = "analyze",
    mixinStandardHelpOptions = true,
    versionProvider = Keelsat.Version.class,
    description = "Show a formula's sizes, clause lengths and balance of signs.")
final class AnalyzeCommand implements Callable<Integer> {
  private static final int JSON_VERSION = 1;

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The formula, or - for standard input.")
  String file = "";

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Option(names = "--strict", description = Keelsat.STRICT_HELP)
  boolean strict;

  AnalyzeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Summary summary = Summary.of(Inputs.readFormula(file, strict, console));
    console.out().print(json ? asJson(summary) : asText(summary));
    return 0;
  }

  private static String asText(Summary summary) {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add("variables " + summary.variables());
    lines.add("clauses " + summary.clauses());
    lines.add("literals " + summary.literals());
    lines.add("positive literals " + summary.positiveLiterals());
    lines.add("negative literals " + summary.negativeLiterals());
    lines.add("balance " + Report.balance(summary.balance()));
    summary
        .clauseLengths()
        .forEach((length, count) -> lines.add("clauses of length " + length + ": " + count));
    return lines.toString();
  }

  /** Every value is a finite number, so nothing needs escaping. */
  private static String asJson(Summary summary) {
    StringJoiner lengths = new StringJoiner(", ", "{", "}");
    summary.clauseLengths().forEach((length, count) -> lengths.add(member(length, count)));
    return new StringJoiner(", ", "{", "}\n")
        .add(member("version", JSON_VERSION))
        .add(member("variables", summary.variables()))
        .add(member("clauses", summary.clauses()))
        .add(member("balance", summary.balance()))
        .add(member("literals", summary.literals()))
        .add(member("positiveLiterals", summary.positiveLiterals()))
        .add(member("negativeLiterals", summary.negativeLiterals()))
        .add(member("clauseLengths", lengths))
        .toString();
  }

  private static String member(Object name, Object value) {
    return "\"" + name + "\": " + value;
  }
}
