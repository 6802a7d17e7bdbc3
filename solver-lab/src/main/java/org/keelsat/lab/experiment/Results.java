package org.keelsat.lab.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.keelsat.Limits;
import org.keelsat.lab.support.Csv;
import org.keelsat.lab.support.TextFiles;

/**
 * The rows of a finished {@link Experiment}, and what follows from them. Immutable. Methods that
 * take a configuration's name throw {@link IllegalArgumentException} for one that did not run.
 */
public final class Results {
  private final List<Configuration> configurations;
  private final List<String> names;
  private final int seeds;
  private final Limits limits;
  private final List<Row> rows;
  private final List<String> changes;

  Results(
      List<Configuration> configurations,
      int seeds,
      Limits limits,
      List<Row> rows,
      List<String> changes) {
    assert rows.size() % (configurations.size() * seeds) == 0 : "each instance has all its rows";
    this.configurations = configurations;
    this.seeds = seeds;
    this.limits = limits;
    this.rows = rows;
    this.changes = changes;
    names = configurations.stream().map(Configuration::name).toList();
  }

  /** Returns every row: by instance, then by configuration, then by seed, each as given. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns what a reader should know: stored rows that no longer held, failures and warnings. */
  public List<String> notices() {
    Stream<String> details =
        rows.stream().filter(row -> !row.detail().isEmpty()).map(Results::notice);
    return Stream.concat(changes.stream(), details).distinct().toList();
  }

  /** Returns what costs are in: {@code ticks} if those were limited, else {@code seconds}. */
  public String unit() {
    return inTicks(limits) ? "ticks" : "seconds";
  }

  /** Returns a configuration's PAR-2 on each instance, in their order, as a mean over the seeds. */
  public double[] costs(String configuration) {
    int index = indexOf(configuration);
    return IntStream.range(0, instanceCount()).mapToDouble(i -> par2(cell(i, index))).toArray();
  }

  /** Returns each configuration's standing, in their order. */
  public List<Standing> standings() {
    return names.stream().map(name -> standing(name, rowsOf(name))).toList();
  }

  /** Returns the standing of an oracle that takes each instance's cheapest configuration. */
  public Standing virtualBest() {
    return standing("virtual best", bestRows());
  }

  /**
   * Returns the two-sided p-value of Wilcoxon's signed-rank test on two configurations' {@linkplain
   * #costs costs}, paired by instance. Equal pairs are left out; if all are equal it is 1.
   */
  public double pValue(String configuration, String other) {
    double[] differences = differences(configuration, other);
    return differences.length == 0
        ? 1
        : WilcoxonSignedRankTest.withDefaults().test(differences).getPValue();
  }

  /**
   * Writes the rows as RFC 4180 CSV in UTF-8, whole or not at all. A text that a spreadsheet would
   * take for a formula gets an apostrophe before it.
   */
  public void writeCsv(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    List<String> counters = counterNames();
    text.append(Csv.line(Stream.concat(Columns.NAMES.stream(), counters.stream())));
    for (Row row : rows) {
      Stream<Long> counts = counters.stream().map(name -> row.counters().getOrDefault(name, 0L));
      text.append(Csv.line(Stream.concat(Columns.of(row).stream(), counts)));
    }
    TextFiles.write(file, text);
  }

  /** Writes one HTML page that needs no other file and no script, whole or not at all. */
  public void writeReport(Path file) throws IOException {
    TextFiles.write(file, new Report(this).html());
  }

  static double limitOf(Limits limits) {
    return inTicks(limits)
        ? (double) limits.maxTicks()
        : limits
            .maxTime()
            .map(time -> (double) time.toSeconds() + time.toNanosPart() / 1e9)
            .orElse(0.0);
  }

  double limit() {
    return limitOf(limits);
  }

  List<Configuration> configurations() {
    return configurations;
  }

  /** Returns the names of the counters that any row has, sorted. */
  List<String> counterNames() {
    return rows.stream()
        .flatMap(row -> row.counters().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  int instanceCount() {
    return rows.size() / names.size() / seeds;
  }

  int seedCount() {
    return seeds;
  }

  List<Row> runsOn(int instance) {
    int count = names.size() * seeds;
    return rows.subList(instance * count, (instance + 1) * count);
  }

  /** Returns an instance's balance coefficient, or NaN if every run on it failed. */
  double balance(int instance) {
    return runsOn(instance).stream()
        .filter(row -> row.outcome() != Row.Outcome.FAILED)
        .mapToDouble(Row::balance)
        .findAny()
        .orElse(Double.NaN);
  }

  /** Returns an instance's answer, which is unknown if no run gave one. */
  Row.Outcome answer(int instance) {
    return runsOn(instance).stream()
        .filter(Row::isSolved)
        .map(Row::outcome)
        .findAny()
        .orElse(Row.Outcome.UNKNOWN);
  }

  /** Returns the runs of one configuration on one instance. */
  List<Row> cell(int instance, int configuration) {
    int first = (instance * names.size() + configuration) * seeds;
    return rows.subList(first, first + seeds);
  }

  List<Row> rowsOf(String configuration) {
    return rows.stream().filter(row -> row.configuration().equals(configuration)).toList();
  }

  List<Row> bestRows() {
    List<Row> best = new ArrayList<>();
    for (int i = 0; i < instanceCount(); i++) {
      int instance = i;
      IntStream.range(0, names.size())
          .mapToObj(configuration -> cell(instance, configuration))
          .min(Comparator.comparingDouble(this::par2))
          .ifPresent(best::addAll);
    }
    return best;
  }

  /** Returns the first's costs less the other's, where they differ. */
  double[] differences(String configuration, String other) {
    double[] first = costs(configuration);
    double[] second = costs(other);
    Arrays.setAll(first, i -> first[i] - second[i]);
    return Arrays.stream(first).filter(difference -> difference != 0).toArray();
  }

  double cost(Row row) {
    if (!row.isSolved()) {
      return 2 * limit();
    }
    return inTicks(limits) ? (double) row.ticks() : row.seconds();
  }

  double par2(List<Row> runs) {
    return runs.stream().mapToDouble(this::cost).average().orElse(0);
  }

  private Standing standing(String name, List<Row> runs) {
    return new Standing(
        name,
        runs.size(),
        (int) runs.stream().filter(Row::isSolved).count(),
        (int) runs.stream().filter(row -> row.outcome() == Row.Outcome.FAILED).count(),
        par2(runs),
        runs.stream().mapToDouble(Row::seconds).average().orElse(0));
  }

  private int indexOf(String configuration) {
    int index = names.indexOf(configuration);
    if (index < 0) {
      throw new IllegalArgumentException("no configuration is named " + configuration);
    }
    return index;
  }

  private static boolean inTicks(Limits limits) {
    return limits.maxTicks() < Long.MAX_VALUE;
  }

  /** What is wrong with a file is said once, however many runs met it. */
  private static String notice(Row row) {
    if (row.detail().contains(row.instance())) {
      return row.detail();
    }
    return row.instance() + ": \"" + row.configuration() + "\": " + row.detail();
  }
}
