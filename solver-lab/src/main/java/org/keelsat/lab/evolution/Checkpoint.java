package org.keelsat.lab.evolution;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.text.Fields;
import org.keelsat.heuristics.text.RecordFormat;
import org.keelsat.lab.support.Journal;
import org.keelsat.lab.support.LimitsText;

/** The setup of an evolution, and then each finished evaluation. Replaying them resumes it. */
final class Checkpoint implements Closeable {
  private static final RecordFormat FORMAT = new RecordFormat("keelsat-evolution", 1);
  private static final String LEGEND = "evaluation\tnumber\tmilliseconds\tparents\tformula\tscores";
  private static final String SETUP = "setup";
  private static final String EVALUATION = "evaluation";
  private static final String NO_PARENTS = "-";

  /** An evaluation, and how long the search had run when it ended. */
  record Entry(Candidate candidate, long milliseconds, List<Double> scores) {}

  private final Plan plan;
  private final Map<String, String> setup = new LinkedHashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final BitSet numbers = new BitSet();
  private final Journal journal;
  private boolean hasSetup;

  /** Opens a file, and refuses one that another setup has written. The budget may differ. */
  Checkpoint(Path file, Plan plan, String instancesPrint) throws IOException {
    this.plan = plan;
    setup.put("role", plan.role().setting());
    setup.put("objectives", joined(plan.objectives()).toLowerCase(Locale.ROOT).replace('_', '-'));
    setup.put("population", Integer.toString(plan.population()));
    setup.put("sample", Integer.toString(plan.sample()));
    setup.put("strikes", Integer.toString(plan.strikes()));
    setup.put("seed", Long.toString(plan.seed()));
    setup.put("synchronous", Boolean.toString(plan.synchronous()));
    setup.put("limits", LimitsText.of(plan.limits()));
    // Scores are ratios to the base, so they outlast a release that searches differently.
    setup.put("base", plan.base().text().orElse(plan.base().name()));
    setup.put("instances", instancesPrint);
    journal = Journal.open(file, FORMAT, LEGEND, this::read);
  }

  /** Returns the evaluations that the file had, in its order. */
  List<Entry> entries() {
    return entries;
  }

  void append(Entry entry) throws IOException {
    if (!hasSetup) {
      List<String> fields = new ArrayList<>(List.of(SETUP));
      setup.forEach((name, value) -> fields.add(name + "=" + value));
      journal.append(fields);
      hasSetup = true;
    }
    Candidate candidate = entry.candidate();
    String parents = candidate.parents().isEmpty() ? NO_PARENTS : joined(candidate.parents());
    List<Object> fields =
        new ArrayList<>(
            List.of(
                EVALUATION,
                candidate.number(),
                entry.milliseconds(),
                parents,
                candidate.formula()));
    fields.addAll(entry.scores());
    journal.append(fields);
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }

  private void read(Fields fields) throws IOException {
    if (!fields.text("kind").equals(hasSetup ? EVALUATION : SETUP)) {
      throw fields.unexpected();
    } else if (hasSetup) {
      entries.add(entry(fields));
    } else {
      checkSetup(fields);
      hasSetup = true;
    }
    fields.end();
  }

  private void checkSetup(Fields fields) throws IOException {
    for (Map.Entry<String, String> setting : setup.entrySet()) {
      String stored = fields.text(setting.getKey()).strip();
      if (!stored.equals(setting.getKey() + "=" + setting.getValue())) {
        throw fields.fault(
            ("the evolution in this folder has " + stored + ", not " + setting.getValue())
                + "; keep its "
                + setting.getKey()
                + " to resume it, or choose another folder");
      }
    }
  }

  private Entry entry(Fields fields) throws IOException {
    int number = (int) fields.whole("number", 0, Evolution.MAX_EVALUATIONS - 1);
    if (numbers.get(number)) {
      throw fields.fault("evaluation " + number + " is there twice");
    }
    numbers.set(number);
    long milliseconds = fields.whole("milliseconds", 0, Long.MAX_VALUE / 2);
    List<Integer> parents = fields.parsed("parents", this::parents);
    Expression formula =
        fields.parsed("formula", text -> Expression.parse(text, plan.role().scored()));
    if (formula.nodes().size() > Trees.MAX_NODES) {
      throw fields.fault("the formula has more than " + Trees.MAX_NODES + " nodes");
    }
    List<Double> scores = new ArrayList<>();
    while (scores.size() < plan.objectives().size()) {
      scores.add(fields.real("score"));
    }
    return new Entry(new Candidate(number, formula, parents), milliseconds, scores);
  }

  private List<Integer> parents(String text) {
    if (text.equals(NO_PARENTS)) {
      return List.of();
    }
    List<Integer> places = Arrays.stream(text.split(",", -1)).map(Integer::valueOf).toList();
    if (places.stream().anyMatch(place -> place < 0 || place >= plan.population())) {
      throw new IllegalArgumentException("parents must be from 0 to " + (plan.population() - 1));
    }
    return places;
  }

  private static String joined(List<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(","));
  }
}
