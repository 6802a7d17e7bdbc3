package org.keelsat.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.release.Checkout.ROOT;
import static org.keelsat.release.Checkout.VERSION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows the README as a stranger: clones, installs, and builds a project of their own on it. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class ConsumerIT {
  @TempDir private static Path home;
  private static Repository repository;
  private static Shell shell;
  private static Path clone;
  private static Path project;

  @BeforeAll
  static void installAndBuild() throws IOException, InterruptedException {
    repository = new Repository(home.resolve("repository"));
    shell = new Shell(home, repository.folder);
    clone = cloneOfTheWorkingTree();
    shell.run(clone, Checkout.inReadme("`(\\./mvnw install [^`]*)`"), 0);

    project = home.resolve("project");
    Path sources = Files.createDirectories(project.resolve("src/main/java/app"));
    String pom = Files.readString(Path.of("src/test/resources/consumer-pom.xml"));
    Files.writeString(
        project.resolve("pom.xml"), pom.replace("<dependency/>", Checkout.readmeBlock("xml")));
    Files.writeString(
        sources.resolve("FirstSolve.java"), "package app;\n" + Checkout.readmeBlock("java"));
    Files.writeString(
        sources.resolveSibling("module-info.java"), "module app { requires org.keelsat.core; }");
    shell.run(project, "../clone/mvnw --batch-mode package", 0);
  }

  @AfterAll
  static void unlink() throws IOException {
    repository.unlink();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java -cp 'target/app-1.jar:target/dependency/*' app.FirstSolve",
        "java --module-path target/app-1.jar:target/dependency --module app/app.FirstSolve",
        "java -cp target/shaded.jar app.FirstSolve",
        "jlink --module-path target/app-1.jar:target/dependency --add-modules app --output image;"
            + " image/bin/java --module app/app.FirstSolve"
      })
  void theProgramPrintsWhatItsCommentsSay(String command) throws Exception {
    assertThat(shell.run(project, command, 0).lines())
        .isNotEmpty()
        .isEqualTo(Checkout.find("// prints (.*)", Checkout.readmeBlock("java")));
  }

  @Test
  void nothingElseIsPulledIn() {
    assertThat(List.of(project.resolve("target/dependency").toFile().list()))
        .map(jar -> jar.replaceFirst("-\\d.*", ""))
        .containsExactlyInAnyOrder("solver-core", "solver-api", "solver-heuristics", "jspecify");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solver-api", "solver-heuristics", "solver-core"})
  void anotherBuildInAnotherPlaceGivesTheSameJars(String module) {
    Path installed = shell.repository().resolve("org/keelsat/" + module + "/" + VERSION);
    for (Path built : List.of(Checkout.jar(module), Checkout.jar(module, "-sources"))) {
      assertThat(installed.resolve(built.getFileName())).hasSameBinaryContentAs(built);
    }
  }

  @Test
  void theFirstCommandBuildsAJarThatRunsAnywhere() throws Exception {
    String command = Checkout.readmeBlock("sh").lines().findFirst().orElseThrow();
    assertThat(shell.run(clone, command, 10)).contains("\ns SATISFIABLE\n");

    Path built = Path.of("solver-cli/target/keelsat.jar");
    Path copy = Files.copy(clone.resolve(built), home.resolve("keelsat.jar"));
    assertThat(copy).hasSameBinaryContentAs(ROOT.resolve(built));
    assertThat(shell.run(home, "echo 1 0 -1 0 | java -jar keelsat.jar -", 20))
        .contains("s UNSATISFIABLE\n");
  }

  /** Commits the files as they stand to a new repository, so that unfinished work is tested too. */
  private static Path cloneOfTheWorkingTree() throws IOException, InterruptedException {
    Path origin = home.resolve("origin.git");
    String git = "git --git-dir='" + origin + "' --work-tree=. ";
    String anonymous = "-c user.name=test -c user.email=test@invalid -c commit.gpgSign=false ";
    shell.run(home, "git init --bare origin.git", 0);
    shell.run(ROOT, git + "add --all; " + git + anonymous + "commit --no-verify -m all", 0);
    shell.run(home, "git clone '" + origin.toUri() + "' clone", 0);
    return home.resolve("clone");
  }
}
