package org.keelsat.bench.race;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.keelsat.bench.report.BenchException.require;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.report.BenchException;

/** The runs of all races so far, one a line, appended as they end. See docs/benchmarks.md. */
final class ResultsFile implements Closeable {
  private static final String KIND = "# keelsat-bench race results, version ";
  private static final String HEADER = KIND + "1\ninstance\tsolver\toutcome\tseconds\tkey\tnote\n";

  private final Path path;
  private final FileChannel channel;
  private final Map<String, Run> runs = new HashMap<>();

  private ResultsFile(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Opens or creates the file, and locks it. A file that is refused stays as it was. */
  static ResultsFile open(Path path) throws IOException {
    Files.createDirectories(path.toAbsolutePath().resolve("..").normalize());
    ResultsFile file = new ResultsFile(path, FileChannel.open(path, CREATE, READ, WRITE));
    try {
      require(file.channel.tryLock() != null, path + ": another race is writing to it");
      file.load();
      return file;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Returns the stored run, unless it failed: the cause may have been Ctrl-C, or be mended. */
  Optional<Run> find(String key) {
    return Optional.ofNullable(runs.get(key)).filter(run -> run.outcome() != Outcome.FAILED);
  }

  void append(Instance instance, Entrant entrant, String key, Run run) throws IOException {
    write(
        String.format(
            Locale.ROOT,
            "%s\t%s\t%s\t%.3f\t%s\t%s\n",
            cell(instance.name()),
            entrant.label(),
            run.outcome(),
            run.seconds(),
            key,
            cell(run.note())));
    runs.put(key, run);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void load() throws IOException {
    String start = new String(read(HEADER.length()), UTF_8);
    if (!start.equals(HEADER)) {
      require(
          HEADER.startsWith(start),
          path + (start.startsWith(KIND) ? ": is not of version 1" : ": is no results file"));
      write(HEADER.substring(start.length()));
      return;
    }
    byte[] body = read(Integer.MAX_VALUE);
    int whole = body.length;
    while (whole > 0 && body[whole - 1] != '\n') {
      whole--;
    }
    List<String> lines = new String(body, 0, whole, UTF_8).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      parse(lines.get(i), path + ":" + (i + 3) + ": damaged line, mend or delete it: ");
    }
    // What follows the last line end is a write that was cut off.
    channel.truncate(HEADER.length() + (long) whole);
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

  private byte[] read(int most) throws IOException {
    return Channels.newInputStream(channel).readNBytes(most);
  }

  private void write(String text) throws IOException {
    ByteBuffer bytes = UTF_8.encode(text);
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
    channel.force(false);
  }

  /** Keeps text in its cell, and keeps a spreadsheet from taking it for a formula. */
  private static String cell(String text) {
    return text.replaceAll("\\p{Cntrl}", "?").replaceFirst("^(?=[=+@\"-])", "'");
  }
}
