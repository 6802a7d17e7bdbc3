package org.keelsat.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual: a Markdown file at the top of the project or under docs. */
record Page(Path file, String text) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern FENCE = Pattern.compile("(?ms)^ *(```|~~~)(.*?)\\R(.*?)^ *\\1");

  record Block(String language, String text) {}

  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>();
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      for (Path file : Stream.concat(top, docs).sorted().toList()) {
        if (file.toString().endsWith(".md")) {
          pages.add(read(file));
        }
      }
    }
    return pages;
  }

  static Page read(Path file) throws IOException {
    return new Page(file, Files.readString(ROOT.resolve(file)));
  }

  /** Returns the first group of each match. */
  static List<String> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  List<Block> blocks() {
    return FENCE.matcher(text).results().map(m -> new Block(m.group(2), m.group(3))).toList();
  }

  /** Returns the text outside the blocks. */
  String prose() {
    return FENCE.matcher(text).replaceAll("");
  }

  /** Returns the inline code. */
  List<String> spans() {
    return find("`([^`]+)`", prose()).stream().map(span -> span.replaceAll("\\s+", " ")).toList();
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
