package org.keelsat.bench.loops;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.keelsat.Technique;
import org.keelsat.bench.report.Table;

/** Holds KeelSAT's costs against the targets, and marks each miss. */
final class TargetTable {
  private static final int LINEAR_GROWTH = 20;
  private static final int QUADRATIC_GROWTH = 200;
  private static final double OVER_BEST_CONFIGURATION = 1.5;
  private static final double OVER_FASTER_PEER = 1;
  private static final String MISS = " MISS";
  private static final String NOT_MEASURED = "-";

  private final Table table =
      new Table(
          "loop",
          List.of(
              "variant",
              "allowed growth",
              "ticks 10n/n",
              "time 10n/n",
              "heap 10n/n",
              "ticks / best with one off",
              "rounds / best with one off",
              "time / faster peer"));
  private int rows;
  private int rowsWithMiss;

  TargetTable(List<LoopResult> results) {
    for (LoopResult result : results) {
      for (Series series : result.series()) {
        if (series.contender() == Contender.KEELSAT) {
          addRow(result, series);
        }
      }
    }
  }

  void print(PrintWriter out) {
    if (rows > 0) {
      table.print(out);
      out.println(rowsWithMiss + " of " + rows + " rows miss a target.");
    }
  }

  private void addRow(LoopResult result, Series series) {
    int allowed = result.loop().isQuadratic() ? QUADRATIC_GROWTH : LINEAR_GROWTH;
    List<String> cells =
        List.of(
            Names.of(series.variant()),
            String.valueOf(allowed),
            growth(series, Cost::ticks, allowed),
            growth(series, Cost::nanos, allowed),
            result.loop().usesGivenSolver() ? growth(series, Cost::bytes, allowed) : NOT_MEASURED,
            overBestConfiguration(series, Cost::ticks),
            overBestConfiguration(series, Cost::rounds),
            overFasterPeer(series, result));
    table.add(Names.of(result.loop()), cells);
    rows++;
    rowsWithMiss += cells.stream().anyMatch(cell -> cell.endsWith(MISS)) ? 1 : 0;
  }

  private static String growth(Series series, ToLongFunction<Cost> figure, int allowed) {
    if (series.small() == null || series.large() == null) {
      return CostTable.CUT_OFF + MISS;
    }
    long small = figure.applyAsLong(series.small());
    return small == 0
        ? NOT_MEASURED
        : judged((double) figure.applyAsLong(series.large()) / small, "", allowed);
  }

  private static String overBestConfiguration(Series series, ToLongFunction<Cost> figure) {
    if (series.large() == null || series.withTechniqueOff().isEmpty()) {
      return NOT_MEASURED;
    }
    Map.Entry<Technique, Cost> best =
        Collections.min(
            series.withTechniqueOff().entrySet(),
            Map.Entry.comparingByValue(Comparator.comparingLong(figure)));
    double ratio =
        (double) Math.max(1, figure.applyAsLong(series.large()))
            / Math.max(1, figure.applyAsLong(best.getValue()));
    return judged(ratio, ratio > 1 ? Names.of(best.getKey()) : "", OVER_BEST_CONFIGURATION);
  }

  private static String overFasterPeer(Series series, LoopResult result) {
    List<Series> peers =
        result.series().stream().filter(other -> other.contender() != Contender.KEELSAT).toList();
    if (series.large() == null || peers.isEmpty()) {
      return NOT_MEASURED;
    }
    Series faster = Collections.min(peers, Comparator.comparingLong(TargetTable::largeNanos));
    return faster.large() == null
        ? "peers " + CostTable.CUT_OFF
        : judged((double) largeNanos(series) / largeNanos(faster), faster.name(), OVER_FASTER_PEER);
  }

  private static long largeNanos(Series series) {
    return series.large() == null ? Long.MAX_VALUE : series.large().nanos();
  }

  private static String judged(double ratio, String rival, double target) {
    return Table.number(ratio)
        + (rival.isEmpty() ? "" : " (" + rival + ")")
        + (ratio > target ? MISS : "");
  }
}
