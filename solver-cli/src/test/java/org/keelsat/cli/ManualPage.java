package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Runs the examples of a page under docs, with a folder in place of the working directory. */
final class ManualPage {
  private static final String FRAME =
      """
      import java.io.*;
      import java.nio.file.*;
      import java.util.*;
      import org.keelsat.*;
      IMPORTS
      public class Page {
        public static void run(Path folder, PrintStream out) throws Exception {
          SNIPPETS
        }
      }
      """;

  private final String text;
  private final Path folder;

  ManualPage(String name, Path folder) throws IOException {
    text = Files.readString(Path.of("..", "docs", name));
    this.folder = folder;
  }

  List<String> blocks(String language) {
    List<String> blocks = find("(?s)```" + language + "\\R(.*?)```", text);
    assertThat(blocks).isNotEmpty();
    return blocks;
  }

  /** Each command must print the lines after it, among others if one of them is "...". */
  void runCommands() throws IOException {
    for (String step : find("(?m)^\\$ (.*\\R(?:[^$].*\\R)*)", String.join("", blocks("console")))) {
      List<String> lines = step.lines().toList();
      List<String> expected = new ArrayList<>(lines.subList(1, lines.size()));
      List<String> printed = run(lines.get(0)).lines().toList();
      if (!expected.removeIf(line -> line.strip().equals("..."))) {
        assertThat(printed).as(lines.get(0)).isEqualTo(expected);
      } else if (!expected.isEmpty()) {
        assertThat(printed).as(lines.get(0)).containsSubsequence(expected);
      }
    }
  }

  /** Returns what the Java snippets print. */
  String runSnippets(String... packages) throws IOException, ReflectiveOperationException {
    String imports =
        List.of(packages).stream().map(p -> "import " + p + ".*;").collect(Collectors.joining());
    String snippets =
        blocks("java").stream()
            .map(block -> "{" + block + "}")
            .collect(Collectors.joining())
            .replace("Path.of(", "folder.resolve(")
            .replace("System.out", "out");
    Path source = folder.resolve("Page.java");
    Files.writeString(source, FRAME.replace("IMPORTS", imports).replace("SNIPPETS", snippets));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] options = {"-proc:none", "-cp", System.getProperty("java.class.path"), "" + source};
    int code = ToolProvider.getSystemJavaCompiler().run(null, out, out, options);
    assertThat(code).as(out.toString(UTF_8)).isZero();
    out.reset();
    URL[] compiled = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(compiled, getClass().getClassLoader())) {
      loader
          .loadClass("Page")
          .getMethod("run", Path.class, PrintStream.class)
          .invoke(null, folder, new PrintStream(out, true, UTF_8));
    }
    return out.toString(UTF_8);
  }

  private String run(String command) throws IOException {
    assertThat(command).startsWith("keelsat ");
    String[] sides = command.substring("keelsat ".length()).split(" > ", 2);
    Run run = Run.of(find("('[^']*'|\\S+)", sides[0]).stream().map(this::argument).toArray());
    assertThat(run.exitCode()).as(command + "\n" + run.err()).isIn(0, 10, 20);
    if (sides.length == 2) {
      Files.writeString(folder.resolve(sides[1]), run.out());
      return "";
    }
    return run.out().replace(folder.toString(), "FOLDER").replace('\\', '/').replace("FOLDER/", "");
  }

  private String argument(String word) {
    return word.matches("[a-z][\\w/-]*(/|\\.[a-z]+)") ? folder + "/" + word : word.replace("'", "");
  }

  private static List<String> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
