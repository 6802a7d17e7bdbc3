package org.keelsat.bench.instances;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.keelsat.bench.input.TabbedFile;

/** One row of a manifest. */
record Listed(String name, String repository, String path, String checksum) {
  static List<Listed> in(Path manifest) throws IOException {
    List<Listed> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (TabbedFile.Row row : TabbedFile.read(manifest, "file", "repository", "path", "sha256")) {
      List<String> cells = row.cells();
      Listed listed = new Listed(cells.get(0), cells.get(1), cells.get(2), cells.get(3));
      require(
          listed.name.matches("[A-Za-z0-9][\\w.+-]*") && names.add(listed.name),
          row.place() + "'" + listed.name + "' must be a plain file name that no other row has");
      require(
          listed.repository.matches("\\w[\\w.-]*/\\w[\\w.-]*"),
          row.place() + "'" + listed.repository + "' is not OWNER/NAME");
      require(listed.checksum.matches("[0-9a-f]{64}"), row.place() + "that is no SHA-256");
      all.add(listed);
    }
    require(!all.isEmpty(), manifest + ": lists no file");
    return all;
  }

  URI addressOn(URI server) {
    String encoded =
        URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
    return URI.create(
        server.toString().replaceFirst("/$", "") + "/" + repository + "/HEAD/" + encoded);
  }

  /** The checksum is that of the unpacked file without the white space at its end. */
  boolean matches(byte[] content) {
    int end = content.length;
    while (end > 0 && Character.isWhitespace(content[end - 1])) {
      end--;
    }
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(content, 0, end);
      return HexFormat.of().formatHex(digest.digest()).equals(checksum);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java platform has SHA-256", impossible);
    }
  }
}
