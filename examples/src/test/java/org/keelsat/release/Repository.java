package org.keelsat.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A local Maven repository without KeelSAT. It links to the user's downloads, so that nothing is
 * fetched twice or installed among them.
 */
final class Repository {
  final Path folder;
  private final List<Path> links = new ArrayList<>();

  Repository(Path folder) throws IOException {
    this.folder = folder;
    linkAllBut("org", Checkout.REPOSITORY, folder);
    linkAllBut("keelsat", Checkout.REPOSITORY.resolve("org"), folder.resolve("org"));
  }

  /** Puts a module's jar and POM where Maven's install would. */
  void install(String module) throws IOException {
    Files.copy(Checkout.jar(module), place(module, "jar"));
    Files.copy(Checkout.folder(module).resolve("pom.xml"), place(module, "pom"));
  }

  void installParent() throws IOException {
    Files.copy(Checkout.ROOT.resolve("pom.xml"), place("keelsat", "pom"));
  }

  void unlink() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }

  private Path place(String artifact, String extension) throws IOException {
    Path version = folder.resolve("org/keelsat/" + artifact + "/" + Checkout.VERSION);
    return Files.createDirectories(version)
        .resolve(artifact + "-" + Checkout.VERSION + "." + extension);
  }

  private void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectory(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(path -> !path.endsWith(name)).toList()) {
        links.add(Files.createSymbolicLink(to.resolve(entry.getFileName()), entry));
      }
    }
  }
}
