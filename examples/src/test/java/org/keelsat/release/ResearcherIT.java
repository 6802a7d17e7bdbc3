package org.keelsat.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.release.Checkout.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Tests and benchmarks a strategy in a project that has nothing of KeelSAT but its artifacts. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class ResearcherIT {
  private static final Path PROJECT = ROOT.resolve("examples/own-strategy");
  private static final List<String> MODULES =
      List.of("api", "heuristics", "core", "local", "sat4j", "lab", "testkit", "bench");

  @TempDir private Path home;

  @Test
  void theProjectPassesItsTestsAndRunsInJmh() throws Exception {
    Repository repository = new Repository(home.resolve("repository"));
    try {
      repository.installParent();
      for (String module : MODULES) {
        repository.install("solver-" + module);
        assertThat(Checkout.folder("solver-" + module).resolve("pom.xml"))
            .content()
            .doesNotContain("install.skip");
      }
      Path project = copyOfTheProject();
      Shell shell = new Shell(home, repository.folder);

      assertThat(shell.run(project, "'" + ROOT.resolve("mvnw") + "' --batch-mode package", 0))
          .contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");

      String manual = Files.readString(ROOT.resolve("docs/benchmarks.md"));
      String command = Checkout.find("`(java -cp .* jmh .*?)`", manual).get(0);
      assertThat(
              shell.run(
                  project,
                  command.replaceFirst("java", "java -Djmh.ignoreLock=true")
                      + " -wi 0 -i 1 -r 1ms -p variables=100 -p instances=2",
                  0))
          .containsPattern("(?m)^\\| deep +\\| +balanced \\| +100 ")
          .containsPattern("(?m)^\\| deep +\\| +imbalanced \\| +100 ");
    } finally {
      repository.unlink();
    }
  }

  private Path copyOfTheProject() throws IOException {
    Path copy = home.resolve("project");
    try (Stream<Path> files = Files.walk(PROJECT)) {
      for (Path file :
          files.map(PROJECT::relativize).filter(path -> !path.startsWith("target")).toList()) {
        Files.copy(PROJECT.resolve(file), copy.resolve(file));
      }
    }
    return copy;
  }
}
