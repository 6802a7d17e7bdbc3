package org.keelsat.cli;

import java.io.File;
import java.io.IOException;
import java.util.List;

/**
 * The entry point.
 *
 * <p>Small formulas are solved in less time than picocli takes to load. So the way from here
 * through a {@linkplain PlainSolve plain solve} uses no picocli, lambda, regular expression or
 * format string.
 */
public final class Main {
  static final int EXIT_ERROR = 1;
  static final String SOLVE = "solve";
  static final String MODELS = "models";
  static final String BACKBONE = "backbone";
  static final String CUBE = "cube";
  static final String GENERATE = "generate";
  static final String MAXSAT = "maxsat";

  /** Any other first argument belongs to {@code solve}. */
  static final List<String> FIRST_WORDS =
      List.of(
          SOLVE,
          MODELS,
          BACKBONE,
          CUBE,
          "verify",
          "analyze",
          GENERATE,
          MAXSAT,
          "compare",
          "evolve",
          "train-selector",
          "list",
          "help",
          "-h",
          "--help",
          "-V",
          "--version");

  private Main() {}

  /** Runs the command, and ends the JVM with its exit code. */
  public static void main(String[] args) {
    runAndExit(args, Threads.PLATFORM);
  }

  /** Does as {@link #main} does, with the lab's work on a platform that it closes at the end. */
  public static void runAndExit(String[] args, Platform platform) {
    String[] full = withCommand(args);
    Console console = new Console(System.in, System.out, System.err);
    boolean answersWhenStopped =
        full.length > 0
            && List.of(SOLVE, MODELS, BACKBONE, CUBE, GENERATE, MAXSAT).contains(full[0]);
    StopSignal signal = answersWhenStopped ? StopSignal.interruptingThisThread() : null;
    int exitCode = run(full, console, platform);
    platform.close();
    if (signal != null) {
      signal.exit(exitCode);
    } else {
      System.exit(exitCode);
    }
  }

  static int run(String[] args, Console console) {
    return run(args, console, Threads.PLATFORM);
  }

  private static int run(String[] args, Console console, Platform platform) {
    String[] full = withCommand(args);
    int exitCode;
    try {
      exitCode = dispatch(full, console, platform);
    } catch (IOException | RuntimeException | Error failure) {
      console.error(failure);
      return EXIT_ERROR;
    }
    if (exitCode != EXIT_ERROR && console.outputFailed()) {
      console.error(Console.OUTPUT_FAILED);
      return EXIT_ERROR;
    }
    return exitCode;
  }

  private static int dispatch(String[] args, Console console, Platform platform)
      throws IOException {
    MaxSatRequest maxSat = MaxSatRequest.parsePlain(args);
    if (maxSat != null) {
      return new MaxSatRun(maxSat, console).await();
    }
    SolveRequest plain = PlainSolve.parse(args);
    return plain != null
        ? new SolveRun(plain, console).run()
        : Keelsat.run(args, console, platform);
  }

  private static boolean isMistypedCommand(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!Character.isLetter(word.charAt(i)) && (i == 0 || word.charAt(i) != '-')) {
        return false;
      }
    }
    return !new File(word).exists();
  }

  private static String[] withCommand(String[] args) {
    if (args.length == 0 || FIRST_WORDS.contains(args[0]) || isMistypedCommand(args[0])) {
      return args;
    }
    String[] full = new String[args.length + 1];
    full[0] = SOLVE;
    System.arraycopy(args, 0, full, 1, args.length);
    return full;
  }
}
