package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Fuzzes every reader with Jazzer: only a clear refusal may come out, within the caps. {@code
 * -Dkeelsat.fuzzSeconds} makes a longer run, and {@code -Dkeelsat.seed} another one. An input that
 * fails is kept in {@code target/fuzz}; its first byte chooses the {@link FuzzedReader}.
 */
class FuzzIT {
  private static final int RUNS = 6_000;
  private static final int SECONDS_FOR_ONE_INPUT = 20;
  private static final String HEAP = "-Xmx256m";

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void everyReaderTakesAnInputOrRefusesItClearly() throws Exception {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    int count = 0;
    for (FuzzedReader reader : FuzzedReader.values()) {
      for (byte[] seed : FuzzSeeds.of(reader, folder)) {
        reader.read(seed, folder);
        ByteArrayOutputStream chosen = new ByteArrayOutputStream();
        chosen.write(List.of(FuzzedReader.values()).indexOf(reader));
        chosen.write(seed);
        Files.write(corpus.resolve("seed-" + count++), chosen.toByteArray());
      }
    }
    Path findings = Files.createDirectories(Path.of("target", "fuzz")).toAbsolutePath();
    Integer seconds = Integer.getInteger("keelsat.fuzzSeconds");

    Run run =
        jazzer(
            FuzzTargets.Readers.class,
            seconds == null ? "-runs=" + RUNS : "-max_total_time=" + seconds,
            "-seed=" + (1 + Integer.getInteger("keelsat.seed", 0)),
            "-timeout=" + SECONDS_FOR_ONE_INPUT,
            "-artifact_prefix=" + findings + "/",
            corpus.toString());

    Files.writeString(findings.resolve("jazzer.log"), run.err(), ISO_8859_1);
    String report = run.err().replaceAll("(?m)^(#\\d|INFO: ).*\\R", "");
    assertThat(run.exitCode()).as(report).isZero();
    assertThat(run.err())
        .contains("Instrumented org.keelsat.internal.io.DimacsGrammar ", "\nDone ");
  }

  @ParameterizedTest
  @CsvSource({"exception, 20, IndexOutOfBoundsException", "hang, 1, timeout after"})
  @Tag("slow")
  void aFaultIsFound(String fault, int seconds, String report) throws Exception {
    Run run =
        jazzer(
            FuzzTargets.Faulty.class,
            "-runs=1000000",
            "-seed=1",
            "-timeout=" + seconds,
            "--target_args=" + fault);

    assertThat(run.exitCode()).isNotZero();
    assertThat(run.err()).contains(report);
  }

  @Test
  void aRefusalIsUnclearIfOthersWordedItOrItNamesNoFile() {
    Exception foreign = catchException(() -> Integer.parseInt("x"));
    String named = FuzzedReader.NAME + ": ";

    assertThat(isClear(new IOException(named + "line 1: x"), FuzzedReader.CNF)).isTrue();
    assertThat(isClear(new IOException("line 1: x"), FuzzedReader.CNF)).isFalse();
    assertThat(isClear(new IOException(named + foreign.getMessage()), FuzzedReader.CNF)).isFalse();
    assertThat(isClear(new IllegalArgumentException(named), FuzzedReader.CNF)).isFalse();
    assertThat(isClear(foreign, FuzzedReader.CONFIGURATION)).isFalse();
  }

  @Test
  void theCommandsJarHasNothingOfJazzer() throws IOException {
    try (ZipFile jar = new ZipFile("target/keelsat.jar")) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("org/keelsat/cli/Main.class")
          .noneMatch(name -> name.matches("(?i).*(jazzer|code_intelligence|fuzz).*"));
    }
  }

  private static boolean isClear(Exception refusal, FuzzedReader reader) {
    return FuzzTargets.isClear(refusal, reader, new byte[0]);
  }

  private Run jazzer(Class<?> target, String... options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            HEAP,
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:+EnableDynamicAgentLoading",
            "-Djdk.attach.allowAttachSelf=true",
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + target.getName(),
            "--instrumentation_includes=org.keelsat.**",
            "--instrumentation_excludes=org.keelsat.core.**",
            "--custom_hook_includes=org.keelsat.**",
            "--custom_hook_excludes=org.keelsat.core.**",
            "--mutator_framework=false",
            "-max_len=4096"));
    command.addAll(List.of(options));
    Path log = folder.resolve("jazzer.log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      return new Run(process.waitFor(), "", Files.readString(log, ISO_8859_1));
    } finally {
      process.destroyForcibly();
    }
  }
}
