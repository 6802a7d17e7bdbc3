package org.keelsat.cli;

import java.util.function.IntConsumer;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ExitCodes;
import org.keelsat.cli.platform.Platform;
import org.keelsat.cli.platform.ThreadPlatform;

/** The entry point. */
public final class Main {
  private Main() {}

  /** Runs the command, and ends the JVM with its exit code. */
  public static void main(String[] args) {
    runAndExit(args, new ThreadPlatform());
  }

  /** Does as {@link #main} does, with the lab's work on a platform that it closes at the end. */
  public static void runAndExit(String[] args, Platform platform) {
    // Picocli would load these packages only to offer converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Console console = new Console(System.in, System.out, System.err);
    String[] full = Keelsat.withCommand(args);
    IntConsumer exit =
        Subcommand.first(full).filter(Subcommand::answersWhenStopped).isPresent()
            ? StopSignal.interruptingThisThread()::exit
            : System::exit;
    int exitCode = run(full, console, platform);
    platform.close();
    exit.accept(exitCode);
  }

  static int run(String[] args, Console console) {
    return run(Keelsat.withCommand(args), console, new ThreadPlatform());
  }

  private static int run(String[] args, Console console, Platform platform) {
    int exitCode;
    try {
      exitCode = Keelsat.run(args, console, platform);
    } catch (RuntimeException | Error failure) {
      console.error(failure);
      return ExitCodes.ERROR;
    }
    if (exitCode != ExitCodes.ERROR && console.outputFailed()) {
      console.error(Console.OUTPUT_FAILED);
      return ExitCodes.ERROR;
    }
    return exitCode;
  }
}
