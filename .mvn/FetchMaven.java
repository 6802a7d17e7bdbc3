import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
      byte[] zip = download(Repository.fromEnvironment(), version);
      check(zip, pin.getProperty("sha512"));
      install(zip, "apache-maven-" + version, Path.of(args[1]).toAbsolutePath());
    } catch (IOException e) {
      System.err.println("mvnw: Maven was not installed: " + describe(e));
      System.exit(1);
    }
  }

  /** The address holds no login, so messages may show it. The login is USER:PASSWORD, or empty. */
  private record Repository(String address, String login) {
    /** A password may have a raw @ or /; an @ in the path, even after a port, is no login. */
    private static final Pattern WITH_LOGIN =
        Pattern.compile("(?is)(?!file:)([a-z]+://|)([^/]*|[^/:\\[]*:(?!\\d+/|//).*)@(.*)");

    static Repository fromEnvironment() {
      String address = variable("MVNW_REPOURL").replaceAll("/+$", "");
      if (address.isEmpty()) {
        return new Repository(CENTRAL, ""); // A login is for another repository.
      }
      String login = "";
      Matcher parts = WITH_LOGIN.matcher(address);
      if (parts.matches()) {
        address = parts.group(1) + parts.group(3);
        login = unescape(parts.group(2)) + (parts.group(2).contains(":") ? "" : ":");
      }
      String given = variable("MVNW_USERNAME") + ":" + variable("MVNW_PASSWORD");
      return new Repository(address, given.equals(":") ? login : given);
    }

    private static String variable(String name) {
      return System.getenv().getOrDefault(name, "");
    }

    /** A plus, and a percent sign that starts no escape, stand for themselves. */
    private static String unescape(String text) {
      String strict = text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
      return URLDecoder.decode(strict, StandardCharsets.UTF_8);
    }
  }

  @SuppressWarnings("deprecation") // Unlike URI, URL takes a file: address with spaces in it.
  private static byte[] download(Repository repository, String version) throws IOException {
    String address =
        repository.address()
            + "/org/apache/maven/apache-maven/%1$s/apache-maven-%1$s-bin.zip".formatted(version);
    System.err.println("mvnw: fetching " + address);
    try {
      URLConnection connection = new URL(address).openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      if (!repository.login().isEmpty()) {
        // Sent unasked, as some repositories answer a stranger with 404 and no challenge.
        byte[] login = repository.login().getBytes(StandardCharsets.UTF_8);
        connection.setRequestProperty(
            "Authorization", "Basic " + Base64.getEncoder().encodeToString(login));
      }
      try (InputStream in = connection.getInputStream()) {
        return in.readNBytes(MAX_BYTES);
      }
    } catch (IOException e) {
      String help = "MVNW_REPOURL names the repository, MVNW_USERNAME and MVNW_PASSWORD its login";
      throw new IOException(describe(e) + " (" + help + ")", e);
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
