import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Installs the pinned Maven for mvnw, whole or not at all.
 *
 * <p>Usage: {@code java FetchMaven.java PROPERTIES TARGET_FOLDER}
 */
final class FetchMaven {
  private static final String CENTRAL = "https://repo.maven.apache.org/maven2";
  private static final int MAX_BYTES = 64 << 20;
  private static final int TIMEOUT_MILLIS = 60_000;

  public static void main(String[] args) throws NoSuchAlgorithmException {
    try {
      Properties pin = new Properties();
      try (InputStream in = Files.newInputStream(Path.of(args[0]))) {
        pin.load(in);
      }
      String version = pin.getProperty("version");
      byte[] zip = download(address(version));
      check(zip, pin.getProperty("sha512"));
      install(zip, "apache-maven-" + version, Path.of(args[1]).toAbsolutePath());
    } catch (IOException e) {
      System.err.println("mvnw: Maven was not installed: " + describe(e));
      System.exit(1);
    }
  }

  private static String address(String version) {
    String repository = System.getenv().getOrDefault("MVNW_REPOURL", "");
    return (repository.isEmpty() ? CENTRAL : repository.replaceAll("/+$", ""))
        + "/org/apache/maven/apache-maven/%1$s/apache-maven-%1$s-bin.zip".formatted(version);
  }

  @SuppressWarnings("deprecation") // Unlike URI, URL takes a file: address with spaces in it.
  private static byte[] download(String address) throws IOException {
    System.err.println("mvnw: fetching " + address);
    try {
      URLConnection connection = new URL(address).openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      try (InputStream in = connection.getInputStream()) {
        return in.readNBytes(MAX_BYTES);
      }
    } catch (IOException e) {
      throw new IOException(describe(e) + " (MVNW_REPOURL names another repository)", e);
    }
  }

  private static void check(byte[] zip, String expected)
      throws IOException, NoSuchAlgorithmException {
    String actual = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(zip));
    if (!actual.equalsIgnoreCase(expected)) {
      throw new IOException(
          "wrong checksum: the download's SHA-512 is " + actual + ", the pinned one " + expected);
    }
  }

  /** Unpacks beside the target, so that one rename makes it appear. */
  private static void install(byte[] zip, String topFolder, Path target) throws IOException {
    Path staging = Files.createTempDirectory(Files.createDirectories(target.getParent()), "part-");
    try {
      unpack(zip, staging);
      Files.move(staging.resolve(topFolder), target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      boolean anotherRunWasFaster = Files.isDirectory(target);
      if (!anotherRunWasFaster) {
        throw e;
      }
    } finally {
      try (Stream<Path> leftovers = Files.walk(staging)) {
        leftovers.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
  }

  private static void unpack(byte[] zip, Path folder) throws IOException {
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory()) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(in, file);
          // ZipEntry does not tell a file's mode.
          file.toFile().setExecutable(file.getParent().endsWith("bin"), false);
        }
      }
    }
  }

  private static String describe(IOException e) {
    return e.getClass() == IOException.class ? e.getMessage() : e.toString();
  }
}
