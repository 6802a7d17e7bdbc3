package org.keelsat.heuristics.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.keelsat.internal.io.Decoding;

/**
 * A stored format: a first line with its name and version, then one record a line, with tabs
 * between the fields. Blank lines and lines that start with # mean nothing.
 */
public record RecordFormat(String name, int version) {
  /** The largest file that is read, in bytes. */
  public static final int MAX_BYTES = 1 << 30;

  private static final String PLAIN = "\\\t\n\r";
  private static final String ESCAPED = "\\tnr";

  /** Returns the first line, with its end. */
  public String header() {
    return name + " " + version + "\n";
  }

  /** Returns a record's line, with its end. */
  public static String line(Object... fields) {
    StringJoiner line = new StringJoiner("\t", "", "\n");
    for (Object field : fields) {
      StringBuilder text = new StringBuilder();
      for (char c : String.valueOf(field).toCharArray()) {
        int special = PLAIN.indexOf(c);
        text.append(special < 0 ? String.valueOf(c) : "\\" + ESCAPED.charAt(special));
      }
      line.add(text);
    }
    return line.toString();
  }

  /** Reads a file in UTF-8, UTF-16 or UTF-32. */
  public List<Fields> read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": this is a directory, not a " + name + " file");
    }
    byte[] bytes;
    try {
      checkSize(Files.size(file), file);
      bytes = Files.readAllBytes(file);
    } catch (NoSuchFileException | AccessDeniedException refused) {
      String reason = refused instanceof NoSuchFileException ? "no such file" : "permission denied";
      throw new IOException(file + ": " + reason, refused);
    }
    Charset charset = Objects.requireNonNullElse(Decoding.wideCharsetOf(bytes), UTF_8);
    return parse(new String(bytes, charset), file.toString());
  }

  /** Refuses a file that is too large to be one of these. */
  public void checkSize(long bytes, Path file) throws IOException {
    if (bytes > MAX_BYTES) {
      throw new IOException(file + ": a " + name + " file has at most " + MAX_BYTES + " bytes");
    }
  }

  /** Checks the first line, and returns the records after it. */
  public List<Fields> parse(String text, String source) throws IOException {
    List<Fields> records = new ArrayList<>();
    boolean headed = false;
    int number = 0;
    for (String line : text.substring(text.startsWith("\uFEFF") ? 1 : 0).lines().toList()) {
      number++;
      String content = line.strip();
      if (content.isEmpty() || content.startsWith("#")) {
        continue;
      }
      String place = source + ": line " + number;
      if (headed) {
        records.add(new Fields(place, split(content)));
      } else {
        checkHeader(content, place);
        headed = true;
      }
    }
    if (!headed) {
      throw new IOException(source + ": it is empty, and no " + name + " file");
    }
    return records;
  }

  private void checkHeader(String line, String place) throws IOException {
    String[] words = line.split("\\s+", -1);
    if (words.length != 2 || !words[0].equals(name)) {
      throw new IOException(
          place + ": this is no " + name + " file, which starts with " + header().strip());
    } else if (!words[1].equals(Integer.toString(version))) {
      throw new IOException(
          place + ": the file has version " + words[1] + ", and this release reads " + version);
    }
  }

  private static List<String> split(String line) {
    List<String> fields = new ArrayList<>();
    for (String written : line.split("\t", -1)) {
      StringBuilder field = new StringBuilder();
      int at = 0;
      while (at < written.length()) {
        char c = written.charAt(at++);
        int special = c == '\\' && at < written.length() ? ESCAPED.indexOf(written.charAt(at)) : -1;
        field.append(special < 0 ? c : PLAIN.charAt(special));
        at += special < 0 ? 0 : 1;
      }
      fields.add(field.toString());
    }
    return fields;
  }
}
