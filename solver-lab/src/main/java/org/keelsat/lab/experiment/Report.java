package org.keelsat.lab.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.lab.support.Figures;
import org.keelsat.lab.support.Techniques;

/** The page that presents an experiment. */
final class Report {
  private static final int MOST_NOTICES = 100;
  private static final int MOST_INSTANCES = 2_000;
  private static final int MOST_SCATTER_PLOTS = 24;

  /** With more configurations than this, only the pairs with the first are tested. */
  private static final int MOST_FOR_ALL_PAIRS = 10;

  private final Results results;
  private final List<String> names;
  private final Html page = new Html("KeelSAT experiment");
  private final Map<String, SolverConfig> configs = new LinkedHashMap<>();
  private final Charts charts;

  Report(Results results) {
    this.results = results;
    charts = new Charts(results);
    results.configurations().forEach(one -> configs.put(one.name(), one.toSolverConfig()));
    names = results.configurations().stream().map(Configuration::name).toList();
  }

  String html() {
    standings();
    notices();
    page.heading("Runs solved within a given cost");
    page.chart(charts.cactus());
    if (names.size() > 1) {
      pairs();
    }
    techniques();
    counters();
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
    List<String> notices = new ArrayList<>(Techniques.unnamedDifferences(configs));
    notices.addAll(results.notices());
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
    page.paragraph(
        "Each point is an instance, at its PAR-2 over the seeds. Below the diagonal, "
            + names.get(0)
            + " costs more.");
    for (int other = 1; other < Math.min(names.size(), 1 + MOST_SCATTER_PLOTS); other++) {
      page.chart(charts.scatter(other));
    }
    mentionRest(names.size() - 1 - MOST_SCATTER_PLOTS);
  }

  private void techniques() {
    page.heading("Techniques");
    page.paragraph(
        "These are the engine's techniques that each configuration ran with. The counters show what they did.");
    List<List<String>> table = new ArrayList<>();
    table.add(cells(List.of("Technique"), name -> name));
    for (Technique technique : Technique.values()) {
      Stream<String> states =
          configs.values().stream().map(config -> config.runs(technique) ? "on" : "off");
      table.add(Stream.concat(Stream.of(Techniques.name(technique)), states).toList());
    }
    page.table(1, table);
  }

  private void counters() {
    page.heading("Counters");
    page.paragraph(
        "The mean of each counter of the engine and the strategies, over the runs that did not fail."
            + " A counter that never moved is left out.");
    Map<String, ToLongFunction<Row>> counters = new LinkedHashMap<>();
    counters.put("conflicts", Row::conflicts);
    counters.put("decisions", Row::decisions);
    counters.put("learned-literals", Row::learnedLiterals);
    for (String counter : results.counterNames()) {
      counters.put(counter, row -> row.counters().getOrDefault(counter, 0L));
    }
    Map<String, List<Row>> runs =
        results.rows().stream()
            .filter(row -> row.outcome() != Row.Outcome.FAILED)
            .collect(Collectors.groupingBy(Row::configuration));
    List<List<String>> table = new ArrayList<>();
    table.add(cells(List.of("Counter"), name -> name));
    counters.forEach(
        (counter, count) ->
            table.add(
                cells(List.of(counter), name -> mean(runs.getOrDefault(name, List.of()), count))));
    page.table(1, table);
  }

  private static String mean(List<Row> runs, ToLongFunction<Row> count) {
    return runs.isEmpty()
        ? "failed"
        : Figures.of(runs.stream().mapToDouble(count::applyAsLong).sum() / runs.size());
  }

  private void balance() {
    page.heading("Cost by balance coefficient");
    page.paragraph(
        "The coefficient is 0 if each variable has both signs equally often, and 1 or -1 if each"
            + " has one sign only. The table gives PAR-2 by its size.");
    page.chart(charts.balance());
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
          switch (results.answer(i)) {
            case SATISFIABLE -> "SAT";
            case UNSATISFIABLE -> "UNSAT";
            default -> "none";
          };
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
}
