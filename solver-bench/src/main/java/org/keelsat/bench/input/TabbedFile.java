package org.keelsat.bench.input;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A table with tabs between its columns, and their names in the first line. */
public final class TabbedFile {
  /** The cells of the columns that were asked for. The place starts a message about the row. */
  public record Row(String place, List<String> cells) {}

  private TabbedFile() {}

  /** Returns the rows that are not blank. */
  public static List<Row> read(Path file, String... columns) throws IOException {
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    List<List<String>> lines =
        text.replace("\uFEFF", "")
            .lines()
            .map(line -> Stream.of(line.split("\t", -1)).map(String::strip).toList())
            .toList();
    require(
        !lines.isEmpty() && lines.get(0).containsAll(List.of(columns)),
        "%s:1: the columns '%s' are missing; tabs separate columns"
            .formatted(file, String.join("' and '", columns)));
    List<Integer> wanted = Stream.of(columns).map(lines.get(0)::indexOf).toList();
    List<Row> rows = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      List<String> line = lines.get(i);
      String place = file + ":" + (i + 1) + ": ";
      if (!String.join("", line).isEmpty()) {
        require(line.size() > Collections.max(wanted), place + "too few columns");
        rows.add(new Row(place, wanted.stream().map(line::get).toList()));
      }
    }
    return rows;
  }
}
