package org.keelsat.lab.experiment;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keelsat.heuristics.text.Fields;
import org.keelsat.heuristics.text.RecordFormat;
import org.keelsat.lab.support.Digests;
import org.keelsat.lab.support.Journal;
import org.keelsat.lab.support.LimitsText;

/** The rows of earlier runs, and the place for new ones. */
final class ResultsFile implements Closeable {
  private static final RecordFormat FORMAT = new RecordFormat("keelsat-results", 2);
  private static final String LEGEND =
      "configuration_print\tinstance_print\tlimits\t"
          + String.join("\t", Columns.NAMES)
          + "\tcounters...";
  private static final String UNREADABLE = "unreadable";

  private record Key(
      String configuration,
      String configurationPrint,
      String instancePrint,
      String limits,
      long seed) {}

  private final Path path;
  private final Journal file;
  private final Map<Key, Row> rows = new HashMap<>();

  /** For each configuration and instance, and for the limits, the prints that the file has. */
  private final Map<String, Set<String>> storedPrints = new HashMap<>();

  private final Map<String, String> configurationPrints = new HashMap<>();
  private final Map<String, String> instancePrints = new HashMap<>();
  private final Set<String> changes = new LinkedHashSet<>();

  private ResultsFile(Path path) throws IOException {
    this.path = path;
    // Version 2 only adds the counters, so a row of version 1 is one of version 2.
    file = Journal.openAndRaise(path, FORMAT, LEGEND, this::remember);
  }

  static ResultsFile open(Path path) throws IOException {
    return new ResultsFile(path);
  }

  /** Returns the job's stored row, if one still holds. */
  @Nullable Row find(Job job) throws InterruptedException {
    Key key = keyOf(job);
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    Row row = rows.get(key);
    if (row != null) {
      return row.with(job.instance().name(), row.seconds());
    }
    notice("configuration " + key.configuration, key.configurationPrint);
    notice("instance " + job.instance().name(), key.instancePrint);
    notice("the limit", key.limits);
    return null;
  }

  /** Returns a sentence for each thing that {@link #find} saw to have changed. */
  List<String> changes() {
    return List.copyOf(changes);
  }

  void append(Job job, Row row) throws IOException {
    Key key = keyOf(job);
    List<Object> fields =
        new ArrayList<>(List.of(key.configurationPrint, key.instancePrint, key.limits));
    fields.addAll(Columns.of(row));
    fields.addAll(Columns.counters(row));
    file.append(fields);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void remember(Fields fields) throws IOException {
    String configurationPrint = fields.text("configuration_print");
    String instancePrint = fields.text("instance_print");
    String limits = fields.text("limits");
    Row row = Columns.read(fields);
    if (row.outcome() != Row.Outcome.FAILED && !instancePrint.equals(UNREADABLE)) {
      rows.put(
          new Key(row.configuration(), configurationPrint, instancePrint, limits, row.seed()), row);
      printsOf("configuration " + row.configuration()).add(configurationPrint);
      printsOf("instance " + row.instance()).add(instancePrint);
      printsOf("the limit").add(limits);
    }
  }

  private Set<String> printsOf(String subject) {
    return storedPrints.computeIfAbsent(subject, unseen -> new HashSet<>());
  }

  private void notice(String subject, String print) {
    Set<String> stored = storedPrints.get(subject);
    if (stored != null && !stored.contains(print)) {
      changes.add(subject + " has changed since " + path + " was written; its runs were made anew");
    }
  }

  private Key keyOf(Job job) {
    Configuration configuration = job.configuration();
    InstanceSource instance = job.instance();
    return new Key(
        configuration.name(),
        configurationPrints.computeIfAbsent(
            configuration.name(), name -> configuration.fingerprint()),
        instancePrints.computeIfAbsent(instance.name(), name -> printOf(instance)),
        LimitsText.of(job.limits()),
        job.seed());
  }

  private static String printOf(InstanceSource instance) {
    try {
      return Digests.of(instance.fingerprint());
    } catch (IOException | RuntimeException leftToTheRun) {
      return UNREADABLE;
    }
  }
}
