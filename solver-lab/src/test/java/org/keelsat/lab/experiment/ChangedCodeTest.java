package org.keelsat.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.SolverConfig;

/** A user's restart policy is edited so that only a search of a million conflicts would differ. */
class ChangedCodeTest {
  private static final String PROVIDER =
      """
      import java.util.List;
      import org.keelsat.SolverConfig;
      import org.keelsat.spi.*;

      public class Mine implements StrategyProvider {
        public static SolverConfig inJava() {
          Object notSerializable = new Object();
          return SolverConfig.builder()
              .restart(search -> () -> notSerializable != null && Late.isDue(search.conflicts()))
              .build();
        }

        public List<StrategyDefinition<?>> strategies() {
          return List.of(StrategyDefinition.of(RestartPolicy.class, "late", "restarts late",
              arguments -> search -> () -> Late.isDue(search.conflicts())));
        }
      }
      """;

  @TempDir Path folder;
  private Path own;
  private Path library;

  @BeforeEach
  void compile() throws IOException {
    own = folder.resolve("own");
    library = folder.resolve("library");
    compileLibrary(1_000_000);
    compile(own, "Mine", PROVIDER);
    Path services = Files.createDirectories(own.resolve("META-INF/services"));
    Files.writeString(services.resolve("org.keelsat.spi.StrategyProvider"), "Mine");
  }

  @Test
  void aChangedClassChangesThePrintsOfTheConfigurationsThatReachIt() throws Exception {
    List<String> before = prints(own, library);
    compile(library, "Unrelated", "class Unrelated {}");
    assertThat(prints(own, library)).isEqualTo(before);

    compileLibrary(2_000_000);
    List<String> after = prints(own, library);
    assertThat(after.subList(0, 2)).doesNotContainAnyElementsOf(before);
    assertThat(after.get(2)).as("minisat").isEqualTo(before.get(2));
  }

  @Test
  void aJarCountsByAllItsContentsAndNotByItsPlaceOrAge() throws Exception {
    Files.writeString(library.resolve("weights.txt"), "1");
    List<String> before = prints(own, jar("a.jar"));
    Files.setLastModifiedTime(
        library.resolve("weights.txt"), FileTime.fromMillis(1_000_000_000_000L));
    assertThat(prints(own, jar("b.jar"))).isEqualTo(before);

    Files.writeString(library.resolve("weights.txt"), "2");
    assertThat(prints(own, jar("a.jar")).subList(0, 2)).doesNotContainAnyElementsOf(before);
  }

  /** Returns those of the policy by name, of the policy in Java, and of a built-in preset. */
  private static List<String> prints(Path first, Path second) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    URL[] path = {first.toUri().toURL(), second.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, usual)) {
      thread.setContextClassLoader(loader);
      SolverConfig inJava =
          (SolverConfig) loader.loadClass("Mine").getMethod("inJava").invoke(null);
      return List.of(
          Configuration.parse("restart=LATE").fingerprint(),
          Configuration.of("own", inJava).fingerprint(),
          Configuration.parse("minisat").fingerprint());
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  private void compileLibrary(int conflicts) throws IOException {
    compile(
        library,
        "Late",
        "class Late { static boolean isDue(long n) { return n == " + conflicts + "; } }");
  }

  private void compile(Path classes, String name, String source) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    String path = library + File.pathSeparator + System.getProperty("java.class.path");
    run("javac", "-proc:none", "-cp", path, "-d", classes.toString(), file.toString());
  }

  private Path jar(String name) {
    run("jar", "cf", folder.resolve(name).toString(), "-C", library.toString(), ".");
    return folder.resolve(name);
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
