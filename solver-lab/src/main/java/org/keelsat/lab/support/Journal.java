package org.keelsat.lab.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /** Where the digit of an older version stands, or -1. */
  private long versionAt = -1;

  private Journal(Path path) throws IOException {
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Opens a file, or creates it with the legend as a comment. A refused file is left as it is. */
  public static Journal open(Path path, RecordFormat format, String legend, Reader reader)
      throws IOException {
    return open(path, head(format, legend), text -> readAll(format, text, path, reader));
  }

  /**
   * Also opens a file of the version before, whose records the reader must take as they are. The
   * first new record raises that file's version.
   */
  public static Journal openAndRaise(Path path, RecordFormat format, String legend, Reader reader)
      throws IOException {
    assert format.version() < 10 : "the digit is replaced where it stands";
    Journal journal = new Journal(path);
    RecordFormat before = new RecordFormat(format.name(), format.version() - 1);
    Pattern older =
        Pattern.compile("(?m)^\uFEFF?\\h*" + before.name() + "\\h+(" + before.version() + ")\\h*$");
    return journal.start(
        head(format, legend),
        text -> {
          Matcher header = older.matcher(text);
          boolean isOlder = header.find();
          readAll(isOlder ? before : format, text, path, reader);
          if (isOlder) {
            journal.versionAt = text.substring(0, header.start(1)).getBytes(UTF_8).length;
          }
        });
  }

  /** Opens a file, or creates it with these first lines. A refused file is left as it is. */
  public static Journal open(Path path, String head, TextReader reader) throws IOException {
    return new Journal(path).start(head, reader);
  }

  public void append(List<?> fields) throws IOException {
    appendLine(RecordFormat.line(fields.toArray()));
  }

  /** Appends one line, which comes with its end. */
  public void appendLine(String line) throws IOException {
    assert line.endsWith("\n") && line.lines().count() == 1 : line;
    if (versionAt >= 0) {
      raiseVersion();
    }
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

  private static String head(RecordFormat format, String legend) {
    return format.header() + "# " + legend + "\n";
  }

  private static void readAll(RecordFormat format, String text, Path path, Reader reader)
      throws IOException {
    for (Fields record : format.parse(text, path.toString())) {
      reader.read(record);
    }
  }

  private Journal start(String head, TextReader reader) throws IOException {
    assert head.endsWith("\n");
    try {
      lock();
      load(head, reader);
      return this;
    } catch (IOException | RuntimeException failure) {
      close();
      throw failure;
    }
  }

  private void raiseVersion() throws IOException {
    file.seek(versionAt);
    int digit = file.read();
    file.seek(versionAt);
    file.write(digit + 1);
    file.seek(file.length());
    versionAt = -1;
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
