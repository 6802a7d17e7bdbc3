package org.keelsat.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The wrapper's download, from repositories on this machine. Each run compiles it anew. */
@Tag("slow")
class FetchMavenTest {
  private static final String PASSWORD = "hush+/%hush";
  private static final String NO_LOGIN = "none";

  private final List<HttpServer> servers = new ArrayList<>();
  private final List<String> logins = new CopyOnWriteArrayList<>();
  private byte[] zip;

  @TempDir Path folder;

  @BeforeEach
  void pinASmallMaven() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry("apache-maven-1/bin/mvn"));
    }
    zip = bytes.toByteArray();
    String hash = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(zip));
    Files.writeString(folder.resolve("pin"), "version=1\nsha512=" + hash);
  }

  @AfterEach
  void stopServers() {
    servers.forEach(server -> server.stop(0));
  }

  @Test
  void sendsTheLoginOfTheEnvironmentAndKeepsAnAtSignInThePath() throws Exception {
    String address = "http://" + serve(this::answerAnn) + "/feed@release";

    assertThat(fetch(environment(address, PASSWORD), 0)).contains(address).doesNotContain("hush");
    assertThat(folder.resolve("maven/bin/mvn")).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {PASSWORD, "hush%2B%2F%25hush"})
  void sendsTheLoginOfTheAddress(String password) throws Exception {
    String address = "http://ann:" + password + "@" + serve(this::answerAnn);

    assertThat(fetch(Map.of("MVNW_REPOURL", address), 0)).doesNotContain("hush");
    assertThat(folder.resolve("maven/bin/mvn")).exists();
  }

  @Test
  void triesAWrongLoginOnceAndShowsNoPassword() throws Exception {
    String address = "http://bob:hush@hush@" + serve(this::answerAnn);

    assertThat(fetch(environment(address, "hushed"), 1))
        .contains("401", "MVNW_PASSWORD")
        .doesNotContain("hush");
    assertThat(logins).containsExactly("ann:hushed");
  }

  @Test
  void keepsTheLoginFromAServerThatItIsSentOnTo() throws Exception {
    String mirror = serve(this::sendZip);
    String repository =
        serve(
            exchange -> {
              exchange.getResponseHeaders().add("Location", "http://" + mirror + "/maven.zip");
              exchange.sendResponseHeaders(302, -1);
            });

    fetch(environment("http://" + repository, PASSWORD), 0);
    assertThat(logins).containsExactly("ann:" + PASSWORD, NO_LOGIN);
  }

  private static Map<String, String> environment(String address, String password) {
    return Map.of("MVNW_REPOURL", address, "MVNW_USERNAME", "ann", "MVNW_PASSWORD", password);
  }

  private void answerAnn(HttpExchange exchange) throws IOException {
    if (loginOf(exchange).equals("ann:" + PASSWORD)) {
      sendZip(exchange);
    } else {
      exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"maven\"");
      exchange.sendResponseHeaders(401, -1);
    }
  }

  private void sendZip(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, zip.length);
    exchange.getResponseBody().write(zip);
  }

  private static String loginOf(HttpExchange exchange) {
    String header = exchange.getRequestHeaders().getFirst("Authorization");
    return header == null
        ? NO_LOGIN
        : new String(Base64.getDecoder().decode(header.replace("Basic ", "")), UTF_8);
  }

  /** Returns the host and port. */
  @SuppressWarnings("AddressSelection") // A literal address is the only one.
  private String serve(HttpHandler handler) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            logins.add(loginOf(exchange));
            handler.handle(exchange);
          }
        });
    server.start();
    servers.add(server);
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  /** Returns all that the download prints. */
  private String fetch(Map<String, String> environment, int exitCode) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String source = Path.of("../.mvn/FetchMaven.java").toAbsolutePath().toString();
    ProcessBuilder builder =
        new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", source, "pin", "maven")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("MVNW_"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(exitCode);
    return printed;
  }
}
