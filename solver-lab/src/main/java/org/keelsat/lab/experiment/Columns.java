package org.keelsat.lab.experiment;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.keelsat.heuristics.text.Fields;

/** A row's fields in the order that the results file and the CSV export share. */
final class Columns {
  static final List<String> NAMES =
      List.of(
          "configuration",
          "instance",
          "seed",
          "outcome",
          "seconds",
          "ticks",
          "conflicts",
          "decisions",
          "learned_literals",
          "variables",
          "clauses",
          "balance",
          "detail");

  private Columns() {}

  static List<Object> of(Row row) {
    return List.of(
        row.configuration(),
        row.instance(),
        row.seed(),
        row.outcome().name().toLowerCase(Locale.ROOT),
        BigDecimal.valueOf(row.seconds()),
        row.ticks(),
        row.conflicts(),
        row.decisions(),
        row.learnedLiterals(),
        row.variableCount(),
        row.clauseCount(),
        BigDecimal.valueOf(row.balance()),
        row.detail());
  }

  static Row read(Fields fields) throws IOException {
    Row row =
        new Row(
            fields.text("configuration"),
            fields.text("instance"),
            fields.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE),
            fields.parsed("outcome", Columns::outcome),
            fields.real("seconds"),
            fields.count("ticks"),
            fields.count("conflicts"),
            fields.count("decisions"),
            fields.count("learned_literals"),
            (int) fields.whole("variables", 0, Integer.MAX_VALUE),
            (int) fields.whole("clauses", 0, Integer.MAX_VALUE),
            fields.real("balance"),
            fields.hasNext() ? fields.text("detail") : "");
    fields.end();
    return row;
  }

  private static Row.Outcome outcome(String word) {
    for (Row.Outcome outcome : Row.Outcome.values()) {
      if (outcome.name().equalsIgnoreCase(word)) {
        return outcome;
      }
    }
    throw new IllegalArgumentException("\"" + word + "\" is no outcome");
  }
}
