package org.keelsat.bench.effort;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.Status;
import org.keelsat.bench.Invocation;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.generate.Generator;

class EffortTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFormulas() throws IOException {
    Dimacs.write(Generator.random(150, 600, 3, 3, 0.5, 2).toCnf(), folder.resolve("loose.cnf"));
    Dimacs.write(Generator.random(60, 500, 3, 3, 0.5, 1).toCnf(), folder.resolve("tight.cnf"));
  }

  @Test
  void comparesConfigurationsWithTheFirst() {
    Invocation run =
        Invocation.of("effort", folder, "-c", "default", "-c", "preset=default", "-c", "hints=rh");
    assertThat(run.exitCode()).isZero();
    assertThat(run.row("unsatisfiable, ticks")).startsWith("1.000", "1.000");
    assertThat(run.row("generated-hints")).as("one for each solve").containsExactly("0", "0", "6");
  }

  @Test
  void eachSeedIsAnotherSearchAlsoWithoutRandomChoices() throws IOException {
    Path file = folder.resolve("pigeons.cnf");
    Dimacs.write(Generator.pigeonhole(8, 7).toCnf(), file);
    assertThat(List.of(1, 2, 3))
        .map(seeds -> Invocation.of("effort", file, "--seeds", seeds, "-c", "minisat"))
        .map(run -> run.row("pigeons.cnf"))
        .doesNotHaveDuplicates();
  }

  @Test
  void aCrashOrADisagreementIsAProblem() throws IOException, InterruptedException {
    Configuration plain = Configuration.parse("default");
    Efforts efforts = new Efforts(List.of(plain, plain), new EffortOptions());
    Cnf formula = Cnf.builder().add(1).build();
    Way honest = (shuffled, seed, limits) -> solver -> solver.add(formula).solve();
    Way liar = (shuffled, seed, limits) -> solver -> solver.add(formula).solve(-1);
    Way crashing = (shuffled, seed, limits) -> solver -> solver.solve(0);
    efforts.measure("a.cnf", formula, List.of(honest, liar), Status.UNKNOWN);
    efforts.measure("b.cnf", formula, List.of(honest, crashing), Status.UNKNOWN);

    StringWriter out = new StringWriter();
    assertThat(efforts.conclude(new PrintWriter(out))).isEqualTo(1);
    assertThat(out.toString())
        .contains("PROBLEM DISAGREEMENT on a.cnf", "PROBLEM b.cnf: \"2: default\"");
  }

  @Test
  void aWholeModelAsHintsNeedsNoConflict() {
    Invocation run = Invocation.of("hints", folder, "--given", "1", "--wrong", "0");
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("tight.cnf is left out");
    assertThat(run.row("loose.cnf"))
        .map(cell -> cell.startsWith("0 /"))
        .containsExactly(false, true, true);
  }

  @Test
  void reportsAnAnswerThatDiffersFromTheExpected() throws IOException {
    Path table =
        Files.writeString(folder.resolve("answers.tsv"), "file\texpected\ntight.cnf\tSAT\n");
    Invocation run = Invocation.of("effort", folder, "--expected", table);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("PROBLEM tight.cnf");
  }

  @Test
  void warnsOfATechniqueThatNobodyNamed() {
    assertThat(Invocation.of("effort", folder, "-c", "sat", "-c", "sat; branching=vsids").err())
        .contains("add enable=lucky-phases,model-repair,look-ahead");
  }

  @Test
  void namesABadConfiguration() {
    Invocation run = Invocation.of("effort", folder, "-c", "hints=guess");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("choose from afb, rh");
  }

  @Test
  void ticksGivesARatioForEachFormula() {
    Invocation run = Invocation.of("ticks", "-c", "branching=chb", "--tick-limit", 200_000);
    assertThat(run.row("branching=chb")).hasSize(3).allMatch(cell -> Double.parseDouble(cell) > 0);
    assertThat(Invocation.of("ticks", "--tick-limit", 0).exitCode()).isEqualTo(2);
  }
}
