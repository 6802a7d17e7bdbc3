package org.keelsat.bench.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A DIMACS solver that does as its arguments say, whatever the formula. */
final class FakeSolver {
  private FakeSolver() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    switch (args[0]) {
      case "say" -> System.out.println(args[1].replace(';', '\n'));
      case "hang" -> {
        // Not the named file itself: a race stops when one of those changes.
        Files.writeString(Path.of(args[1] + ".txt"), String.valueOf(ProcessHandle.current().pid()));
        Thread.sleep(60_000);
      }
      case "hang-in-child" -> new ProcessBuilder(command("hang", args[1])).start().waitFor();
      case "change" -> Files.writeString(Path.of(args[1]), "changed");
      default -> {
        System.err.println("called with " + String.join(" ", args));
        System.exit(3);
      }
    }
  }

  static List<String> command(String mode, Object argument) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        System.getProperty("java.class.path"),
        FakeSolver.class.getName(),
        mode,
        argument.toString());
  }

  /** Returns the option that enters it in a race. */
  static String option(String label, String mode, Object argument) {
    return "--solver=" + label + "='" + String.join("' '", command(mode, argument)) + "'";
  }
}
