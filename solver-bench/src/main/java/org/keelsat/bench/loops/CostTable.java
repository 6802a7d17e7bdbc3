package org.keelsat.bench.loops;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.keelsat.bench.report.Table;

/** Prints what each solver spent on each loop, at both sizes. */
final class CostTable {
  static final String CUT_OFF = "cut off";

  private CostTable() {}

  static void print(List<LoopResult> results, PrintWriter out) {
    List<String> headings = new ArrayList<>(List.of("solver", "n"));
    for (String figure : List.of("rounds", "ticks", "ms", "KB")) {
      headings.addAll(List.of(figure + " n", figure + " 10n"));
    }
    Table table = new Table("loop", headings);
    for (LoopResult result : results) {
      for (Series series : result.series()) {
        List<String> cells = new ArrayList<>(List.of(series.name(), count(result.size())));
        addBoth(cells, series, cost -> count(cost.rounds()));
        addBoth(cells, series, cost -> cost.ticks() == 0 ? "-" : count(cost.ticks()));
        addBoth(cells, series, cost -> Table.number(cost.nanos() / 1e6));
        addBoth(
            cells,
            series,
            cost -> result.loop().usesGivenSolver() ? count(cost.bytes() / 1024) : "-");
        table.add(Names.of(result.loop()), cells);
      }
    }
    table.print(out);
  }

  private static void addBoth(List<String> cells, Series series, Function<Cost, String> figure) {
    cells.add(series.small() == null ? CUT_OFF : figure.apply(series.small()));
    cells.add(series.large() == null ? CUT_OFF : figure.apply(series.large()));
  }

  private static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
