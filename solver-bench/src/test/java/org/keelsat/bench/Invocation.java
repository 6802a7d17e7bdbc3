package org.keelsat.bench;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One call of the command, in this JVM. */
public record Invocation(int exitCode, String out, String err) {
  public static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Bench.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Invocation(exitCode, out.toString(), err.toString());
  }

  /** Returns the cells after this name, in the first table row that starts with it. */
  public static List<String> row(String text, String name) {
    return text.lines()
        .map(line -> Stream.of(line.split("\\|")).skip(1).map(String::strip).toList())
        .filter(cells -> !cells.isEmpty() && cells.get(0).equals(name))
        .map(cells -> cells.subList(1, cells.size()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no row " + name + " in\n" + text));
  }

  public List<String> row(String name) {
    return row(out + err, name);
  }

  /** Counts the lines of progress: one for each process that ran. */
  public long runs() {
    return err.lines().filter(line -> line.matches("\\S+ \\S+ (\\S+ )?\\d+\\.\\d\\d")).count();
  }
}
