package org.keelsat.lab.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelsat.lab.support.Figures;

/** The page that presents an experiment. */
final class Report {
  private static final int MOST_NOTICES = 100;
  private static final int MOST_INSTANCES = 2_000;

  /** With more configurations than this, only the pairs with the first are tested. */
  private static final int MOST_FOR_ALL_PAIRS = 10;

  private final Results results;
  private final List<String> names;
  private final Html page = new Html("KeelSAT experiment");
  private boolean canDraw = true;

  Report(Results results) {
    this.results = results;
    names = results.configurations().stream().map(Configuration::name).toList();
  }

  String html() {
    standings();
    notices();
    page.heading("Runs solved within a given cost");
    chart(Charts.WIDE, "Cactus plot", Charts::cactus);
    if (names.size() > 1) {
      pairs();
    }
    balance();
    instances();
    return page.toString();
  }

  private void standings() {
    page.paragraph(
        String.format(
            Locale.ROOT,
            "Configurations: %d. Instances: %d. Seeds: %d. Limit: %s %s a run. Every model was"
                + " checked, and no two runs disagree. PAR-2 is the mean cost, where a run without"
                + " an answer costs twice the limit. The virtual best takes the cheapest"
                + " configuration on each instance.",
            names.size(),
            results.instanceCount(),
            results.seedCount(),
            Figures.of(results.limit()),
            results.unit()));
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of("Configuration", "Solved", "Failed", "PAR-2, " + results.unit(), "Mean seconds"));
    Stream.concat(results.standings().stream(), Stream.of(results.virtualBest()))
        .forEach(
            standing ->
                table.add(
                    List.of(
                        standing.configuration(),
                        standing.solved() + " of " + standing.runs(),
                        Integer.toString(standing.failed()),
                        Figures.of(standing.par2()),
                        Figures.of(standing.meanSeconds()))));
    page.table(1, table);
    for (Configuration configuration : results.configurations()) {
      configuration
          .text()
          .filter(text -> !text.equals(configuration.name()))
          .ifPresent(text -> page.paragraph(configuration.name() + " is " + text));
    }
  }

  private void notices() {
    List<String> notices = results.notices();
    if (!notices.isEmpty()) {
      page.heading("Notices");
      notices.stream().limit(MOST_NOTICES).forEach(page::paragraph);
      mentionRest(notices.size() - MOST_NOTICES);
    }
  }

  private void pairs() {
    page.heading("Pair by pair");
    page.paragraph(
        "Wilcoxon's signed-rank test on the costs, paired by instance and two-sided. A small p says"
            + " that the difference is unlikely to be luck. It is not corrected for the number of"
            + " pairs.");
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("A", "B", "A is cheaper on", "B is cheaper on", "p"));
    int firsts = names.size() <= MOST_FOR_ALL_PAIRS ? names.size() : 1;
    for (int a = 0; a < firsts; a++) {
      for (String other : names.subList(a + 1, names.size())) {
        double[] differences = results.differences(names.get(a), other);
        long wins = Arrays.stream(differences).filter(difference -> difference < 0).count();
        table.add(
            List.of(
                names.get(a),
                other,
                Long.toString(wins),
                Long.toString(differences.length - wins),
                Figures.probability(results.pValue(names.get(a), other))));
      }
    }
    page.table(2, table);
    page.paragraph("Each point is an instance. Below the line, " + names.get(0) + " costs more.");
    for (String other : names.subList(1, names.size())) {
      String description = "Scatter plot of " + other + " against " + names.get(0);
      chart(Charts.SQUARE, description, charts -> charts.scatter(names.get(0), other));
    }
  }

  private void balance() {
    page.heading("Cost by balance coefficient");
    page.paragraph(
        "The coefficient is 0 if each variable has both signs equally often, and 1 or -1 if each"
            + " has one sign only. The table gives PAR-2 by its size.");
    chart(Charts.WIDE, "Cost by balance coefficient", Charts::balance);
    Map<Integer, List<Row>> bands = new TreeMap<>();
    for (int instance = 0; instance < results.instanceCount(); instance++) {
      double balance = results.balance(instance);
      if (!Double.isNaN(balance)) {
        int band = Math.min(9, (int) (10 * Math.abs(balance)));
        bands.computeIfAbsent(band, unseen -> new ArrayList<>()).addAll(results.runsOn(instance));
      }
    }
    List<List<String>> table = new ArrayList<>();
    table.add(cells(List.of("Balance", "Instances"), name -> name));
    bands.forEach(
        (band, runs) ->
            table.add(
                cells(
                    List.of(
                        band / 10.0 + " to " + (band + 1) / 10.0,
                        Integer.toString(runs.size() / names.size() / results.seedCount())),
                    name -> Figures.of(results.par2(by(name, runs))))));
    page.table(1, table);
  }

  private void instances() {
    page.heading("Instances");
    page.paragraph("PAR-2 in " + results.unit() + " over the seeds.");
    List<List<String>> table = new ArrayList<>();
    table.add(cells(List.of("Instance", "Answer"), name -> name));
    for (int i = 0; i < Math.min(results.instanceCount(), MOST_INSTANCES); i++) {
      List<Row> runs = results.runsOn(i);
      String answer =
          runs.stream()
              .filter(Row::isSolved)
              .map(row -> row.outcome() == Row.Outcome.SATISFIABLE ? "SAT" : "UNSAT")
              .findAny()
              .orElse("none");
      table.add(cells(List.of(runs.get(0).instance(), answer), name -> cost(by(name, runs))));
    }
    page.table(2, table);
    mentionRest(results.instanceCount() - MOST_INSTANCES);
  }

  private String cost(List<Row> runs) {
    if (runs.stream().anyMatch(Row::isSolved)) {
      return Figures.of(results.par2(runs));
    }
    return runs.get(0).outcome() == Row.Outcome.FAILED ? "failed" : "limit";
  }

  private void mentionRest(int count) {
    if (count > 0) {
      page.paragraph("There are " + count + " more, which the CSV export has.");
    }
  }

  /** Returns a table's row: the first cells, then one for each configuration. */
  private List<String> cells(List<String> first, Function<String, String> cell) {
    return Stream.concat(first.stream(), names.stream().map(cell)).toList();
  }

  private static List<Row> by(String configuration, List<Row> runs) {
    return runs.stream().filter(row -> row.configuration().equals(configuration)).toList();
  }

  /** Drawing text needs fonts and the JDK's native font library, which slim images leave out. */
  private void chart(int width, String description, Function<Charts, byte[]> drawing) {
    try {
      if (canDraw) {
        Charts.requireFonts();
      }
    } catch (RuntimeException | Error noFonts) {
      canDraw = false;
      page.paragraph(
          "The charts are left out, as this Java cannot draw text. Install fontconfig, FreeType and"
              + " a font, and write the report again. The cause: "
              + noFonts);
    }
    if (canDraw) {
      page.image(drawing.apply(new Charts(results)), width, description);
    }
  }
}
