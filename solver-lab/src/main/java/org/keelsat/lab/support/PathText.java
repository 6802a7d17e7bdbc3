package org.keelsat.lab.support;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Converts between paths and text in any locale. On Unix a name is bytes, and Java's text for it
 * has U+FFFD for each byte that the locale lacks. Such a text opens no file, and may fit several.
 */
public final class PathText {
  private static final String LOST_BYTE = "\uFFFD";

  private PathText() {}

  /** Tells whether Java's own text for a path leads back to it, as a process's argument must. */
  public static boolean isLossless(Path path) {
    try {
      return path.getFileSystem().getPath(path.toString()).equals(path);
    } catch (InvalidPathException unmappable) {
      return false;
    }
  }

  /**
   * Returns a text that no other path has. A name that the locale cannot spell is read as UTF-8,
   * and failing that has its other bytes written as in {@code gr\xF6\xDFe}.
   */
  public static String of(Path path) {
    String root = Objects.toString(path.getRoot(), "");
    StringJoiner text = new StringJoiner(path.getFileSystem().getSeparator(), root, "");
    for (Path name : path) {
      boolean looksEscaped = name.toString().contains("\\x");
      text.add(isLossless(name) && !looksEscaped ? name.toString() : fromBytes(name));
    }
    return text.toString();
  }

  /**
   * Returns the path that one of a command's arguments names. One that has lost bytes is looked up
   * in its folder, and names as many files as there are arguments that read the same.
   *
   * @throws IOException if such an argument fits no file, or fits more than were named
   */
  public static List<Path> parse(String argument, List<String> arguments) throws IOException {
    assert arguments.contains(argument);
    if (!argument.contains(LOST_BYTE) || File.separatorChar != '/') {
      return List.of(Path.of(argument));
    }
    List<Path> fitting = fitting(argument);
    if (fitting.isEmpty()) {
      throw new IOException(argument + ": no such file or folder");
    } else if (fitting.size() > Collections.frequency(arguments, argument)) {
      throw new IOException(
          (argument + ": in this locale it could be any of ")
              + fitting.stream().map(PathText::of).toList()
              + "; name their folder, or use a locale with their encoding");
    }
    return fitting;
  }

  /** Only a path's URI shows its bytes. */
  private static String fromBytes(Path name) {
    String encoded =
        name.toUri()
            .getRawPath()
            .replaceAll("^.*/(?=.)|/$", "")
            .replace("+", "%2B")
            .replace("%5C", "\\x5C");
    String utf8 = URLDecoder.decode(encoded, StandardCharsets.UTF_8);
    return utf8.contains(LOST_BYTE)
        ? URLDecoder.decode(encoded.replaceAll("%(?=[89A-F])", "\\\\x"), StandardCharsets.UTF_8)
        : utf8;
  }

  private static List<Path> fitting(String argument) throws IOException {
    List<Path> found = List.of(Path.of(argument.startsWith("/") ? "/" : ""));
    for (String name : argument.split("/", -1)) {
      List<Path> deeper = new ArrayList<>();
      for (Path folder : found) {
        deeper.addAll(
            name.contains(LOST_BYTE) ? entries(folder, name) : List.of(folder.resolve(name)));
      }
      found = deeper;
    }
    return found.stream().filter(Files::exists).sorted().toList();
  }

  private static List<Path> entries(Path folder, String name) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> String.valueOf(entry.getFileName()).equals(name)).toList();
    }
  }
}
