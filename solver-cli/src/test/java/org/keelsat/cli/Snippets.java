package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.cli.Page.find;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/**
 * Compiles the Java blocks of one page against the jar, and runs them in order. A comment after a
 * print is what it prints, and one such as {@code // 3} after a declaration is the value.
 */
final class Snippets {
  private static final String END = "end of the snippet";
  private static final Pattern CLASS = Pattern.compile("(?ms)^(public )?class .*?^}$");
  private static final Pattern VALUE =
      Pattern.compile("(?m)^(\\w+ (\\w+) = .*;) +// (true|false|-?\\d+)$");
  private static final String IMPORTS =
      """
      import java.io.*;
      import java.math.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      import java.util.stream.*;
      import org.keelsat.*;
      import org.keelsat.count.*;
      import org.keelsat.heuristics.selector.*;
      import org.keelsat.lab.analyze.*;
      import org.keelsat.lab.evolution.*;
      import org.keelsat.lab.experiment.*;
      import org.keelsat.lab.generate.*;
      import org.keelsat.lab.selection.*;
      import org.keelsat.local.*;
      import org.keelsat.logic.*;
      import org.keelsat.query.*;
      import org.keelsat.spi.*;
      """;

  private final Path folder;
  private final List<String> sources = new ArrayList<>();
  private final List<String> bodies = new ArrayList<>();
  private final List<List<String>> claims = new ArrayList<>();
  private final StringBuilder classes = new StringBuilder();

  Snippets(Path folder) {
    this.folder = folder;
  }

  /** Takes a whole program with its imports, or statements and classes without any. */
  void add(String block) throws IOException {
    String code = VALUE.matcher(block).replaceAll("$1 System.out.println($2); // $3");
    claims.add(find("System\\.out.*; +// (?:prints )?(.*)", code));
    if (code.contains("void main(")) {
      String name = find("public class (\\w+)", code).get(0);
      sources.add(Files.writeString(folder.resolve(name + ".java"), code).toString());
      bodies.add(name + ".main(args);");
      return;
    }
    CLASS.matcher(code).results().forEach(type -> classes.append("static " + type.group() + "\n"));
    String statements = CLASS.matcher(code).replaceAll("");
    String fresh = code.contains("Solver solver") ? "" : "try (Solver solver = Solver.create()) ";
    bodies.add(fresh + "{\n" + statements + "}");
  }

  /** Returns all that they print. */
  String run(Shell shell) throws IOException, InterruptedException {
    if (bodies.isEmpty()) {
      return "";
    }
    compile();
    String printed = shell.run("java -cp \"$JAR:classes\" Manual");
    List<String> parts = List.of(printed.split(END + "\\R", -1));
    for (int i = 0; i < bodies.size(); i++) {
      if (!claims.get(i).isEmpty()) {
        assertThat(parts.get(i).lines()).as(bodies.get(i)).isEqualTo(claims.get(i));
      }
    }
    return String.join("", parts);
  }

  private void compile() throws IOException {
    StringBuilder source = new StringBuilder(IMPORTS + "public class Manual {\n" + classes);
    source.append("public static void main(String[] args) throws Exception {\n");
    bodies.forEach(body -> source.append(body + "\nSystem.out.println(\"" + END + "\");\n"));
    List<String> options = new ArrayList<>(sources);
    options.add(Files.writeString(folder.resolve("Manual.java"), source + "}}").toString());
    options.addAll(List.of("-proc:none", "-cp", "" + Shell.JAR, "-d", folder + "/classes"));
    options.addAll(List.of("-sourcepath", folder + "/keelsat-evolve"));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, options.toArray(String[]::new));
    assertThat(exitCode).as(errors.toString(UTF_8)).isZero();
  }
}
