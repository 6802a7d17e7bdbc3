package org.keelsat.lab.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.heuristics.text.Fields;
import org.keelsat.heuristics.text.RecordFormat;
import org.keelsat.lab.support.Digests;

/**
 * The rows of earlier runs, and the place for new ones. Each is one unbuffered write that ends its
 * line, so a killed process leaves at most an unended line, which the next one cuts off.
 */
final class ResultsFile implements Closeable {
  private static final RecordFormat FORMAT = new RecordFormat("keelsat-results", 1);
  private static final String HEAD =
      FORMAT.header()
          + "# configuration_print\tinstance_print\tlimits\t"
          + RecordFormat.line(Columns.NAMES.toArray());
  private static final String UNREADABLE = "unreadable";

  private record Key(
      String configuration,
      String configurationPrint,
      String instancePrint,
      String limits,
      long seed) {}

  private final Path path;
  private final RandomAccessFile file;
  private final Map<Key, Row> rows = new HashMap<>();

  /** For each configuration and instance, and for the limits, the prints that the file has. */
  private final Map<String, Set<String>> storedPrints = new HashMap<>();

  private final Map<String, String> configurationPrints = new HashMap<>();
  private final Map<String, String> instancePrints = new HashMap<>();
  private final Set<String> changes = new LinkedHashSet<>();

  private ResultsFile(Path path) throws IOException {
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  static ResultsFile open(Path path) throws IOException {
    ResultsFile results = new ResultsFile(path);
    try {
      results.lock();
      results.load();
      return results;
    } catch (IOException | RuntimeException failure) {
      results.close();
      throw failure;
    }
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
    write(RecordFormat.line(fields.toArray()));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void lock() throws IOException {
    String busy = path + ": another experiment is writing to it";
    try {
      if (file.getChannel().tryLock() == null) {
        throw new IOException(busy);
      }
    } catch (OverlappingFileLockException inThisJvm) {
      throw new IOException(busy, inThisJvm);
    }
  }

  private void load() throws IOException {
    FORMAT.checkSize(file.length(), path);
    byte[] bytes = new byte[(int) file.length()];
    file.readFully(bytes);
    if (bytes.length <= HEAD.length() && HEAD.startsWith(new String(bytes, UTF_8))) {
      write(HEAD.substring(bytes.length));
      return;
    }
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n' && bytes[whole - 1] != '\r') {
      whole--;
    }
    String text = new String(bytes, 0, whole == 0 ? bytes.length : whole, UTF_8);
    for (Fields fields : FORMAT.parse(text, path.toString())) {
      remember(fields);
    }
    // Only now is the file known to be ours to cut.
    file.setLength(whole);
    file.seek(whole);
    if (whole == 0) {
      write(HEAD);
    }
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
        text(job.limits()),
        job.seed());
  }

  private static String printOf(InstanceSource instance) {
    try {
      return Digests.of(instance.fingerprint());
    } catch (IOException | RuntimeException leftToTheRun) {
      return UNREADABLE;
    }
  }

  static String text(Limits limits) {
    StringJoiner text = new StringJoiner(",");
    limits.maxTime().ifPresent(time -> text.add("time=" + time));
    if (limits.maxTicks() < Long.MAX_VALUE) {
      text.add("ticks=" + limits.maxTicks());
    }
    if (limits.maxConflicts() < Long.MAX_VALUE) {
      text.add("conflicts=" + limits.maxConflicts());
    }
    return text.toString();
  }

  private void write(String text) throws IOException {
    try {
      file.write(text.getBytes(UTF_8));
    } catch (IOException failure) {
      throw new IOException(path + ": cannot be written: " + failure.getMessage(), failure);
    }
  }
}
