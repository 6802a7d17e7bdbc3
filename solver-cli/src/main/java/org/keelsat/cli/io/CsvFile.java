package org.keelsat.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.io.WholeFile;
import org.keelsat.lab.support.Csv;

/** The file of {@code --csv}, in UTF-8. It appears only when it is committed. */
public final class CsvFile implements AutoCloseable {
  private final WholeFile file;
  private final Writer text;

  private CsvFile(WholeFile file) {
    this.file = file;
    text = new BufferedWriter(new OutputStreamWriter(file.stream(), UTF_8));
  }

  /** Starts the file if the option was given, so that a bad path is refused before the work. */
  public static @Nullable CsvFile open(@Nullable Path target, String input) throws IOException {
    if (target == null) {
      return null;
    } else if (target.toString().equals("-")) {
      throw new IllegalArgumentException("--csv needs a file: standard output has the answer");
    }
    OutputFiles.checkIsNotTheInput("--csv", target.toString(), input);
    return new CsvFile(new WholeFile(target));
  }

  public void add(Stream<?> fields) throws IOException {
    text.write(Csv.line(fields));
  }

  public void commit() throws IOException {
    text.flush();
    file.commit();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
