package org.keelsat.lab.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.Limits;
import org.keelsat.SolverConfig;
import org.keelsat.heuristics.selector.Selector;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.Experiment;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Job;
import org.keelsat.lab.experiment.Results;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.Runner;
import org.keelsat.lab.generate.Generator;

class TrainingTest {
  private static final List<Configuration> TWO =
      List.of(Configuration.parse("glucose"), Configuration.parse("minisat").named("other"));

  @TempDir Path folder;

  /** Solves nothing: glucose takes 100 ticks on random formulas and 700 on others, minisat 300. */
  private static final class MadeUpRunner implements Runner {
    @Override
    public CompletableFuture<Row> submit(Job job) {
      String name = job.configuration().name();
      String instance = job.instance().name();
      long ticks = name.equals("other") ? 300 : instance.startsWith("random") ? 100 : 700;
      return CompletableFuture.completedFuture(
          new Row(name, instance, 0, Row.Outcome.SATISFIABLE, 0, ticks, 0, 0, 0, 0, 0, 0, ""));
    }

    @Override
    public int parallelism() {
      return 1;
    }

    @Override
    public void close() {}
  }

  /** Two families of the same numbers of variables. */
  private static List<InstanceSource> instances(int from, int to) {
    List<InstanceSource> instances = new ArrayList<>();
    for (int seed : IntStream.range(from, to).toArray()) {
      instances.add(InstanceSource.generated(() -> Generator.random(30, 200, 4, 4, 0.5, seed)));
      instances.add(InstanceSource.generated(() -> Generator.colouring(10, 15, 3, seed)));
    }
    return instances;
  }

  private static Results run(List<InstanceSource> instances) throws Exception {
    return new Experiment(TWO, instances, Limits.ticks(1000)).run(new MadeUpRunner());
  }

  private static Training training(List<InstanceSource> instances) throws Exception {
    return new Training(TWO, instances, run(instances)).subsets(2);
  }

  @Test
  void knownFamiliesAreLearnedAndNewOnesAreNot() throws Exception {
    Training training = training(instances(0, 10));

    Assessment known = training.crossValidateByInstance();
    Assessment unknown = training.crossValidateByFamily().orElseThrow();

    assertThat(known)
        .usingRecursiveComparison()
        .isEqualTo(new Assessment(20, "other", 300, OptionalDouble.empty(), 300, 200, 200));
    assertThat(known.gapClosed(known.selector())).isEqualTo(1);
    assertThat(unknown.selector()).isEqualTo(500);
    assertThat(unknown.gapClosed(unknown.selector())).isEqualTo(-2);
  }

  @Test
  void theFileChoosesAsTheTrainingDidAndRepeats() throws Exception {
    Path file = folder.resolve("a.txt");
    Path again = folder.resolve("b.txt");
    Training training = training(instances(0, 10)).graphFeatures(false);

    training.writeSelector(file);
    training(instances(0, 10)).graphFeatures(false).writeSelector(again);

    Selector selector = Selector.read(file);
    assertThat(selector.choose(Generator.random(30, 200, 4, 4, 0.5, 99).toCnf()))
        .hasToString("glucose");
    assertThat(selector.choose(Generator.colouring(10, 15, 3, 99).toCnf())).hasToString("minisat");
    assertThat(file).hasSameBinaryContentAs(again);
    assertThat(training.usedFeatures()).isNotEmpty().noneMatch(f -> f.matches("(neigh|diam).*"));
  }

  @Test
  void aTestLeavesOutWhatWasTrainedOnAndWhatIsUnreadable() throws Exception {
    Training training = training(instances(0, 10));
    List<InstanceSource> others = instances(9, 12);
    others.add(InstanceSource.file(folder.resolve("missing.cnf")));

    Assessment judged = training.test(others, run(others));

    assertThat(judged.instances()).isEqualTo(4);
    assertThat(judged.selector()).isEqualTo(200);
    assertThat(training.test(others, run(others))).usingRecursiveComparison().isEqualTo(judged);
    assertThat(training.notices()).hasSize(3).allMatch(notice -> notice.contains("is left out"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> training.test(instances(0, 1), run(instances(0, 1))))
        .withMessageContaining("new");
  }

  @Test
  void refusesWhatCannotBeTrained() throws Exception {
    Results results = run(instances(0, 2));
    Configuration inJava = Configuration.of("mine", SolverConfig.builder().build());

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Training(List.of(TWO.get(0), inJava), instances(0, 2), results))
        .withMessageContaining("\"mine\" has none");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Training(TWO, instances(1, 3), results).usedFeatures())
        .withMessageContaining("not the experiment's");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> training(instances(0, 1).subList(0, 1)).usedFeatures())
        .withMessageContaining("two different");
  }

  @Test
  void anInterruptLeavesNoFileAndTheTrainingUsable() throws Exception {
    Path file = folder.resolve("a.txt");
    Training training = training(instances(0, 3));
    training.onProgress((stage, done, total) -> Thread.currentThread().interrupt());

    assertThatExceptionOfType(InterruptedException.class)
        .isThrownBy(() -> training.writeSelector(file));

    assertThat(file).doesNotExist();
    training.onProgress((stage, done, total) -> {});
    assertThat(training.crossValidateByInstance().instances()).isEqualTo(6);
  }
}
