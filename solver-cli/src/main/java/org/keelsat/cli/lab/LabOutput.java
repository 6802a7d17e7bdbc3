package org.keelsat.cli.lab;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.keelsat.cli.io.Console;
import org.keelsat.internal.io.WholeFile;
import org.keelsat.lab.experiment.Results;
import org.keelsat.lab.experiment.Standing;

/** Presents an experiment: a table on standard output, and the files beside its results. */
final class LabOutput {
  private static final int MOST_NOTICES = 20;

  private LabOutput() {}

  static void present(Results results, Path folder, Console console) throws IOException {
    warn(results.notices(), console);
    table(results, console);
    write(results, folder, console);
  }

  static void table(Results results, Console console) {
    List<Standing> standings = new ArrayList<>(results.standings());
    String first = standings.get(0).configuration();
    standings.add(results.virtualBest());
    String layout = "%11s %6s %14s %12s %10s  %s%n";
    String par2 = "PAR-2 " + results.unit();
    console
        .out()
        .printf(layout, "solved", "failed", par2, "mean seconds", "p to first", "configuration");
    for (int i = 0; i < standings.size(); i++) {
      Standing standing = standings.get(i);
      boolean tested = i > 0 && i < standings.size() - 1;
      console
          .out()
          .printf(
              layout,
              standing.solved() + "/" + standing.runs(),
              standing.failed(),
              cost(standing.par2(), results),
              format("%.3f", standing.meanSeconds()),
              tested ? format("%.2g", results.pValue(first, standing.configuration())) : "",
              Console.oneLine(standing.configuration()));
    }
  }

  static void write(String what, Path file, String text, Console console) throws IOException {
    try (WholeFile whole = new WholeFile(file)) {
      whole.stream().write(text.getBytes(StandardCharsets.UTF_8));
      whole.commit();
    }
    console.out().println(what + ": " + Console.oneLine(file.toString()));
  }

  static void write(Results results, Path folder, Console console) throws IOException {
    results.writeCsv(folder.resolve("results.csv"));
    Path report = folder.resolve("report.html");
    results.writeReport(report);
    console.out().println("report: " + Console.oneLine(report.toString()));
  }

  static void warn(List<String> notices, Console console) {
    notices.stream().limit(MOST_NOTICES).forEach(console::warn);
    if (notices.size() > MOST_NOTICES) {
      console.warn("and " + (notices.size() - MOST_NOTICES) + " more");
    }
  }

  static String cost(double cost, Results results) {
    return format(results.unit().equals("ticks") ? "%,.0f" : "%.3f", cost);
  }

  static String format(String layout, Object value) {
    return String.format(Locale.ROOT, layout, value);
  }
}
