package org.keelsat.lab.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.keelsat.heuristics.text.Fields;
import org.keelsat.heuristics.text.RecordFormat;
import org.keelsat.internal.io.Decoding;

/**
 * A file of records that only grows, with one writer at a time. Each record is one unbuffered write
 * that ends its line, so a killed process leaves at most an unended line, which the next cuts off.
 */
public final class Journal implements Closeable {
  /** Takes the records that the file already has, or refuses the file by throwing. */
  public interface Reader {
    void read(Fields record) throws IOException;
  }

  /** Takes the whole lines of a file in a format of its own, or refuses the file by throwing. */
  public interface TextReader {
    void read(String text) throws IOException;
  }

  private final Path path;
  private final RandomAccessFile file;

  private Journal(Path path) throws IOException {
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Opens a file, or creates it with the legend as a comment. A refused file is left as it is. */
  public static Journal open(Path path, RecordFormat format, String legend, Reader reader)
      throws IOException {
    return open(
        path,
        format.header() + "# " + legend + "\n",
        text -> {
          for (Fields record : format.parse(text, path.toString())) {
            reader.read(record);
          }
        });
  }

  /** Opens a file, or creates it with these first lines. A refused file is left as it is. */
  public static Journal open(Path path, String head, TextReader reader) throws IOException {
    assert head.endsWith("\n");
    Journal journal = new Journal(path);
    try {
      journal.lock();
      journal.load(head, reader);
      return journal;
    } catch (IOException | RuntimeException failure) {
      journal.close();
      throw failure;
    }
  }

  public void append(List<?> fields) throws IOException {
    appendLine(RecordFormat.line(fields.toArray()));
  }

  /** Appends one line, which comes with its end. */
  public void appendLine(String line) throws IOException {
    assert line.endsWith("\n") && line.lines().count() == 1 : line;
    write(line);
  }

  /** Waits until the records are on the disk, so that they outlast the machine's crash too. */
  public void sync() throws IOException {
    file.getFD().sync();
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

  private void load(String head, TextReader reader) throws IOException {
    if (file.length() > RecordFormat.MAX_BYTES) {
      throw new IOException(path + ": it has more than " + RecordFormat.MAX_BYTES + " bytes");
    }
    byte[] bytes = new byte[(int) file.length()];
    file.readFully(bytes);
    if (bytes.length <= head.length() && head.startsWith(new String(bytes, UTF_8))) {
      write(head.substring(bytes.length));
      return;
    } else if (Decoding.wideCharsetOf(bytes) != null) {
      throw new IOException(
          path + ": it is in UTF-16 or UTF-32; save it in UTF-8, so that it can grow");
    }
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n' && bytes[whole - 1] != '\r') {
      whole--;
    }
    reader.read(new String(whole == 0 ? bytes : Arrays.copyOf(bytes, whole), UTF_8));
    // Only now is the file known to be ours to cut.
    file.setLength(whole);
    file.seek(whole);
    if (whole == 0) {
      write(head);
    }
  }

  private void write(String text) throws IOException {
    try {
      file.write(text.getBytes(UTF_8));
    } catch (IOException failure) {
      throw new IOException(path + ": cannot be written: " + failure.getMessage(), failure);
    }
  }
}
