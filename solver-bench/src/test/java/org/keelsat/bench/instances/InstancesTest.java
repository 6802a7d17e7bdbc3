package org.keelsat.bench.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.bench.Invocation;
import org.keelsat.bench.input.TabbedFile;
import org.keelsat.lab.generate.Generator;

class InstancesTest {
  /** Of "abc", as FIPS 180 gives it. */
  private static final String ABC =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

  @TempDir Path folder;
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;

  @BeforeEach
  void serve() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write("abc\r\n".getBytes(UTF_8));
    }
    Map<String, byte[]> files =
        Map.of(
            "/o/r/HEAD/d/Knüppel 1+.cnf", "abc".getBytes(UTF_8),
            "/o/r/HEAD/b.cnf.gz", packed.toByteArray(),
            "/o/r/HEAD/changed", "abd".getBytes(UTF_8));
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          byte[] body = files.getOrDefault(exchange.getRequestURI().getPath(), new byte[0]);
          exchange.sendResponseHeaders(body.length == 0 ? 404 : 200, 0);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  /** Takes pairs of a name and a path. */
  private Invocation fetch(String... files) throws IOException {
    StringBuilder text = new StringBuilder("\uFEFFfile\trepository\tpath\tsha256\r\n");
    for (int i = 0; i < files.length; i += 2) {
      text.append(String.join("\t", files[i], "o/r", files[i + 1], ABC)).append("\r\n");
    }
    return Invocation.of(
        "fetch",
        Files.writeString(folder.resolve("set.tsv"), text),
        "--output=" + folder.resolve("set"),
        "--server=http://localhost:" + server.getAddress().getPort());
  }

  @Test
  void fetchesEachFileOnceAndUnpacksIt() throws IOException {
    for (int run = 0; run < 2; run++) {
      Invocation done = fetch("a.cnf", "d/Knüppel 1+.cnf", "b.cnf", "b.cnf.gz");
      assertThat(done.exitCode()).as(done.out()).isZero();
    }
    assertThat(requests).hasSize(2);
    assertThat(folder.resolve("set/b.cnf")).hasContent("abc");
  }

  @Test
  void keepsNoBadFileAndReplacesNoneOfTheUsers() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("set")).resolve("own.cnf"), "mine");
    Invocation done =
        fetch("a.cnf", "changed", "b.cnf", "gone", "c.cnf", "b.cnf.gz", "own.cnf", "b.cnf.gz");
    assertThat(done.exitCode()).isEqualTo(1);
    assertThat(done.out())
        .contains("1 of 4", "a.cnf from", "checksum is not", "b.cnf from", "own.cnf is there");
    assertThat(folder.resolve("set").toFile().list()).containsExactlyInAnyOrder("c.cnf", "own.cnf");
    assertThat(folder.resolve("set/own.cnf")).hasContent("mine");
  }

  @Test
  void refusesANameThatLeavesTheFolderBeforeAnyDownload() throws IOException {
    assertThat(fetch("a.cnf", "b.cnf.gz", "../b.cnf", "b.cnf.gz").err()).contains("set.tsv:3: ");
    assertThat(requests).isEmpty();
  }

  @Test
  void theManifestsOfTheProjectAreWellFormed() throws IOException {
    try (Stream<Path> manifests = Files.list(Path.of("instances"))) {
      for (Path manifest : manifests.toList()) {
        assertThat(Listed.in(manifest)).hasSameSizeAs(TabbedFile.read(manifest, "expected"));
      }
    }
  }

  @Test
  void aShuffledCopyHasTheSameClausesInAnotherOrder() throws IOException {
    Path original = folder.resolve("a.cnf");
    Generator.pigeonhole(5, 4).write(original);
    assertThat(Invocation.of("shuffle", folder, "--output", folder).err()).contains("overwrite");
    assertThat(Invocation.of("shuffle", folder, "--output", folder.resolve("b")).exitCode())
        .isZero();
    List<String> lines =
        Files.readAllLines(original).stream().filter(line -> !line.startsWith("c")).toList();
    assertThat(Files.readAllLines(folder.resolve("b/a.cnf")))
        .isNotEqualTo(lines)
        .containsExactlyInAnyOrderElementsOf(lines);
  }
}
