package org.keelsat.lab.experiment;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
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
    return new Row(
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
        fields.hasNext() ? fields.text("detail") : "",
        counters(fields));
  }

  /** Returns the fields that follow the named ones in the results file. */
  static List<String> counters(Row row) {
    return new TreeMap<>(row.counters())
        .entrySet().stream().map(counter -> counter.getKey() + "=" + counter.getValue()).toList();
  }

  private static Map<String, Long> counters(Fields fields) throws IOException {
    Map<String, Long> counters = new HashMap<>();
    while (fields.hasNext()) {
      Map.Entry<String, Long> counter = fields.parsed("a counter's value", Columns::counter);
      if (counters.put(counter.getKey(), counter.getValue()) != null) {
        throw fields.fault("the counter " + counter.getKey() + " is there twice");
      }
    }
    return counters;
  }

  private static Map.Entry<String, Long> counter(String field) {
    int equals = field.lastIndexOf('=');
    if (equals < 0) {
      throw new IllegalArgumentException(
          "each field after the detail must be a counter, as in restarts=12");
    }
    return Map.entry(
        field.substring(0, equals).intern(), Long.valueOf(field.substring(equals + 1)));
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
