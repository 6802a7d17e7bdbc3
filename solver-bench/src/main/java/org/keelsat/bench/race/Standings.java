package org.keelsat.bench.race;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.GeometricMean;
import org.jspecify.annotations.Nullable;
import org.keelsat.bench.report.Table;

/** Judges the runs of a race against each other, and scores the entrants. */
final class Standings {
  private final List<String> labels;
  private final double limitSeconds;
  private final List<Row> rows = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  /** The truth is {@code SAT}, {@code UNSAT}, or null where it is unknown or disputed. */
  private record Row(String instance, List<Run> runs, @Nullable Outcome truth) {
    boolean isSolvedBy(int entrant) {
      Outcome outcome = runs.get(entrant).outcome();
      return outcome == truth || (truth == Outcome.SAT && outcome.claimsSatisfiable());
    }

    String cell(int entrant) {
      Run run = runs.get(entrant);
      return switch (run.outcome()) {
        case TIMEOUT -> "time-out";
        case FAILED -> "FAILED";
        case BAD_MODEL -> "WRONG";
        case SAT, SAT_UNCHECKED, UNSAT -> {
          if (isSolvedBy(entrant)) {
            yield Table.number(run.seconds());
          }
          yield truth == null ? "DISPUTED" : "WRONG";
        }
      };
    }
  }

  Standings(List<String> labels, double limitSeconds) {
    this.labels = labels;
    this.limitSeconds = limitSeconds;
  }

  /** Adds one run per entrant, and returns the problems among them. */
  List<String> add(String instance, List<Run> runs, @Nullable Outcome expected) {
    assert runs.size() == labels.size();
    Row row = new Row(instance, runs, truth(runs, expected));
    rows.add(row);
    List<String> found = new ArrayList<>();
    if (expected != null && row.truth != expected) {
      found.add(instance + ": expected to be " + expected + ", but a model passed the check");
    }
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      String who = instance + ": " + labels.get(i) + ": ";
      if (run.outcome().isAnswer() && !row.isSolvedBy(i)) {
        String objection = row.truth == null ? "another solver disagrees" : "it is " + row.truth;
        found.add(who + "answered " + run.outcome() + ", but " + objection);
      } else if (!run.outcome().isAnswer() && run.outcome() != Outcome.TIMEOUT) {
        found.add(who + run.note());
      }
    }
    problems.addAll(found);
    return found;
  }

  /** A checked model outweighs the expected result, which outweighs the solvers' words. */
  private static @Nullable Outcome truth(List<Run> runs, @Nullable Outcome expected) {
    List<Outcome> outcomes = runs.stream().map(Run::outcome).toList();
    if (outcomes.contains(Outcome.SAT)) {
      return Outcome.SAT;
    }
    if (expected != null) {
      return expected;
    }
    boolean satisfiable = outcomes.contains(Outcome.SAT_UNCHECKED);
    if (satisfiable == outcomes.contains(Outcome.UNSAT)) {
      return null;
    }
    return satisfiable ? Outcome.SAT : Outcome.UNSAT;
  }

  List<String> labels() {
    return labels;
  }

  List<String> problems() {
    return problems;
  }

  /** Returns the times of an entrant's right answers, shortest first. */
  double[] solvedSeconds(int entrant) {
    return rows.stream()
        .filter(row -> row.isSolvedBy(entrant))
        .mapToDouble(row -> score(row, entrant))
        .sorted()
        .toArray();
  }

  double par2(int entrant) {
    return rows.stream().mapToDouble(row -> score(row, entrant)).average().orElseThrow();
  }

  /** Returns the first entrant's time against this one's: below 1, the first is faster. */
  double timeRatio(int entrant) {
    return GeometricMean.of(
            rows.stream()
                .mapToDouble(row -> (score(row, 0) + 1) / (score(row, entrant) + 1))
                .toArray())
        .getAsDouble();
  }

  void print(PrintWriter out) {
    List<String> headings = new ArrayList<>(List.of("answer"));
    headings.addAll(labels);
    Table seconds = new Table("instance", headings);
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(List.of(row.truth == null ? "?" : row.truth.name()));
      IntStream.range(0, labels.size()).mapToObj(row::cell).forEach(cells::add);
      seconds.add(row.instance, cells);
    }
    seconds.print(out);

    String ratio = "time ratio, " + labels.get(0) + " to it";
    Table summary = new Table("solver", List.of("solved of " + rows.size(), "PAR-2", ratio));
    for (int i = 0; i < labels.size(); i++) {
      String solved = String.valueOf(solvedSeconds(i).length);
      summary.add(
          labels.get(i), List.of(solved, Table.number(par2(i)), Table.number(timeRatio(i))));
    }
    summary.print(out);

    long unchecked =
        rows.stream()
            .flatMap(row -> row.runs.stream())
            .filter(run -> run.outcome() == Outcome.SAT_UNCHECKED)
            .count();
    if (unchecked > 0) {
      out.println("Satisfiable answers without a model to check: " + unchecked + ".");
    }
  }

  private double score(Row row, int entrant) {
    return row.isSolvedBy(entrant) ? row.runs.get(entrant).seconds() : 2 * limitSeconds;
  }
}
