package org.keelsat.bench.race;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** Hashes that tell whether a stored run was made with what would be run now. */
final class Fingerprint {
  private Fingerprint() {}

  static String of(List<String> parts) {
    return DigestUtils.sha256Hex(String.join("\0", parts));
  }

  static String ofFile(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return DigestUtils.sha256Hex(in);
    }
  }

  /** Hashes the files on the class path, in jars too, whose names start with one of these. */
  static String ofClasses(List<String> prefixes) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      if (Files.isRegularFile(path)) {
        try (FileSystem jar = FileSystems.newFileSystem(path)) {
          collect(jar.getPath("/"), prefixes, hashes);
        }
      } else {
        collect(path, prefixes, hashes);
      }
    }
    return of(List.of(hashes.toString()));
  }

  private static void collect(Path root, List<String> prefixes, Map<String, String> hashes)
      throws IOException {
    for (String prefix : prefixes) {
      Path folder = root.resolve(prefix.substring(0, prefix.lastIndexOf('/')));
      if (!Files.isDirectory(folder)) {
        continue;
      }
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = root.relativize(file).toString().replace('\\', '/');
          if (name.startsWith(prefix)) {
            hashes.putIfAbsent(name, ofFile(file));
          }
        }
      }
    }
  }
}
