package org.keelsat.bench.race;

import static org.keelsat.bench.report.BenchException.require;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.report.BenchException;
import org.keelsat.lab.support.Journal;

/** The columns of the journal in which races keep their runs. See docs/benchmarks.md. */
final class ResultsFile implements Closeable {
  private static final String KIND = "# keelsat-bench race results, version ";
  private static final List<String> HEAD =
      List.of(KIND + "1", "instance\tsolver\toutcome\tseconds\tkey\tnote");

  private final Path path;
  private final Map<String, Run> runs = new HashMap<>();
  private final Journal journal;

  private ResultsFile(Path path) throws IOException {
    this.path = path;
    journal = Journal.open(path, String.join("\n", HEAD) + "\n", this::load);
  }

  /** Opens or creates the file, and locks it. A file that is refused stays as it was. */
  static ResultsFile open(Path path) throws IOException {
    Files.createDirectories(path.toAbsolutePath().resolve("..").normalize());
    return new ResultsFile(path);
  }

  /** Returns the stored run, unless it failed: the cause may have been Ctrl-C, or be mended. */
  Optional<Run> find(String key) {
    return Optional.ofNullable(runs.get(key)).filter(run -> run.outcome() != Outcome.FAILED);
  }

  void append(Instance instance, Entrant entrant, String key, Run run) throws IOException {
    journal.appendLine(
        String.format(
            Locale.ROOT,
            "%s\t%s\t%s\t%.3f\t%s\t%s\n",
            cell(instance.name()),
            entrant.label(),
            run.outcome(),
            run.seconds(),
            key,
            cell(run.note())));
    journal.sync();
    runs.put(key, run);
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }

  private void load(String text) {
    List<String> lines = text.lines().toList();
    require(
        lines.stream().limit(HEAD.size()).toList().equals(HEAD),
        path + (text.startsWith(KIND) ? ": is not of version 1" : ": is no results file"));
    for (int i = HEAD.size(); i < lines.size(); i++) {
      parse(lines.get(i), path + ":" + (i + 1) + ": damaged line, mend or delete it: ");
    }
  }

  private void parse(String line, String place) {
    String[] cells = line.split("\t", -1);
    require(cells.length == 6, place + "it has " + cells.length + " columns, not 6");
    require(cells[3].matches("\\d+\\.\\d+"), place + "'" + cells[3] + "' is no time");
    try {
      runs.put(
          cells[4], new Run(Outcome.valueOf(cells[2]), Double.parseDouble(cells[3]), cells[5]));
    } catch (IllegalArgumentException e) {
      throw new BenchException(place + "'" + cells[2] + "' is no outcome", e);
    }
  }

  /** Keeps text in its cell, and keeps a spreadsheet from taking it for a formula. */
  private static String cell(String text) {
    return text.replaceAll("\\p{Cntrl}", "?").replaceFirst("^(?=[=+@\"-])", "'");
  }
}
