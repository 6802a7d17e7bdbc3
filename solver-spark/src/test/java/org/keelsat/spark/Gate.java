package org.keelsat.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.StrategyDefinition;
import org.keelsat.spi.StrategyProvider;

/**
 * A user's strategy, {@code restart=gate}, that lets a test stop executors in the middle of a task.
 * Where the variable names a folder, each solver leaves a file there. While the folder has {@link
 * #SHUT}, all but the first few wait.
 */
public final class Gate implements StrategyProvider {
  static final String VARIABLE = "KEELSAT_GATE";
  static final String SHUT = "shut";
  static final String STARTED = "started-";
  static final String WAITING = "waiting-";

  /** The solver that finds this file takes it away, and runs out of memory. */
  static final String SCARCE = "scarce";

  static final int FREE_PASSES = 4;

  public Gate() {}

  @Override
  public List<StrategyDefinition<?>> strategies() {
    return List.of(
        StrategyDefinition.of(
            RestartPolicy.class, "gate", "never restarts", arguments -> search -> pass()));
  }

  static List<String> marks(Path folder, String prefix) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.startsWith(prefix))
          .map(name -> name.substring(prefix.length()))
          .toList();
    }
  }

  private static RestartPolicy pass() {
    String variable = System.getenv(VARIABLE);
    if (variable != null) {
      try {
        waitAt(Path.of(variable));
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    return () -> false;
  }

  private static void waitAt(Path folder) throws IOException {
    if (Files.deleteIfExists(folder.resolve(SCARCE))) {
      throw new OutOfMemoryError("the gate pretends that memory is scarce");
    }
    boolean free = marks(folder, STARTED).size() < FREE_PASSES;
    Files.createTempFile(folder, STARTED, "");
    while (!free && Files.exists(folder.resolve(SHUT))) {
      Files.writeString(folder.resolve(WAITING + ProcessHandle.current().pid()), "");
      LockSupport.parkNanos(50_000_000);
    }
  }
}
