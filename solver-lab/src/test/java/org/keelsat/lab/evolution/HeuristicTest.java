package org.keelsat.lab.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.lab.evolution.Heuristic.Role;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Job;
import org.keelsat.lab.experiment.Row.Outcome;
import org.keelsat.lab.generate.Generator;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.SearchView;

class HeuristicTest {
  private static final Configuration BASE = Configuration.parse("minisat");
  private static final Cnf HARD = Generator.random(110, 1130, 4, 4, 0.5, 1).toCnf();
  private static final List<String> UNRULY =
      List.of(
          "0 / 0",
          "i / 0",
          "s - i / 0",
          "(s + 9) * (s + 9)",
          "1e308 * i - s * 1e308",
          "0 - i",
          "7");

  @TempDir Path folder;

  private static List<Heuristic> heuristics(Role role) {
    List<String> regular =
        role == Role.BRANCHING
            ? List.of("s + g", "h(4) + g * f / i - h(3) / 9")
            : List.of("s + g(1.1) / g(1.0001) * lbdi", "1 / 2 * s + n / n / n - lbd / i");
    Stream<Heuristic> random =
        Stream.generate(new Trees(role.scored(), new SplittableRandom(2))::random)
            .limit(3)
            .map(tree -> new Heuristic(role, tree));
    return Stream.concat(
            Stream.concat(UNRULY.stream(), regular.stream()).map(text -> Heuristic.of(role, text)),
            random)
        .toList();
  }

  /** Long enough for two reductions, and for the increment to be scaled down. */
  private static List<Long> search(SolverConfig config) {
    try (Solver solver = Solver.create(config)) {
      solver.add(HARD).solve(Limits.conflicts(5_000));
      Statistics work = solver.statistics();
      assertThat(work.conflicts()).isGreaterThanOrEqualTo(5_000);
      return List.of(work.ticks(), work.decisions(), work.propagations());
    }
  }

  private static Object create(Class<?> type, SearchView search) {
    try {
      return type.getConstructor(SearchView.class).newInstance(search);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(failure.toString(), failure);
    }
  }

  @ParameterizedTest
  @EnumSource(Role.class)
  @Tag("slow")
  void anExportedClassSearchesAsItsTextDoes(Role role) throws Exception {
    List<Heuristic> all = heuristics(role);
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-d", "" + folder, "-cp", System.getProperty("java.class.path")));
    for (int i = 0; i < all.size(); i++) {
      Path file = folder.resolve("H" + i + ".java");
      arguments.add(Files.writeString(file, all.get(i).toJava("my.own.H" + i)).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, arguments.toArray(String[]::new)))
        .as(() -> errors.toString(StandardCharsets.UTF_8))
        .isZero();
    List<List<Long>> searches = new ArrayList<>();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      for (int i = 0; i < all.size(); i++) {
        Class<?> type = loader.loadClass("my.own.H" + i);
        SolverConfig.Builder compiled = BASE.toSolverConfig().toBuilder();
        if (role == Role.BRANCHING) {
          compiled.branching(search -> (BranchingHeuristic) create(type, search));
        } else {
          compiled.deletion(search -> (DeletionPolicy) create(type, search));
        }
        searches.add(search(compiled.build()));
        assertThat(search(all.get(i).applyTo(BASE).toSolverConfig()))
            .as(all.get(i).text())
            .isEqualTo(searches.get(i));
      }
    }
    assertThat(searches.stream().distinct()).as("different searches").hasSizeGreaterThan(5);
  }

  @ParameterizedTest
  @EnumSource(Role.class)
  void overflowNanAndDivisionByZeroChangeNoAnswer(Role role) throws InterruptedException {
    InstanceSource refutable = InstanceSource.generated(() -> Generator.pigeonhole(8, 7));
    InstanceSource planted = InstanceSource.generated(() -> Generator.planted(70, 300, 3, 0.4, 1));
    Configuration inJava = Configuration.of("own", BASE.toSolverConfig());
    for (String formula : UNRULY) {
      Configuration config = Heuristic.of(role, formula).applyTo(inJava);
      assertThat(new Job(config, refutable, 0, Limits.none()).run().outcome())
          .isEqualTo(Outcome.UNSATISFIABLE);
      assertThat(new Job(config, planted, 0, Limits.none()).run().outcome())
          .isEqualTo(Outcome.SATISFIABLE);
    }
  }

  @Test
  void oneOfEachRoleMakeOneConfiguration() {
    Configuration first = Heuristic.of(Role.BRANCHING, "(S+G)").applyTo(BASE);
    assertThat(Heuristic.of(Role.DELETION, "s+lbdI").applyTo(first).text())
        .hasValue("minisat; branching=evolved(s + g); deletion=evolved(s + lbdi)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a b", "A {} class B", "a.int.B", "record", "Math", "Conflict", "a."})
  void aClassNameThatCannotCompileIsRefused(String name) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Heuristic.of(Role.BRANCHING, "s").toJava(name));
  }
}
