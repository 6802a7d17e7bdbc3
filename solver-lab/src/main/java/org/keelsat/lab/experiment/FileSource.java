package org.keelsat.lab.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.DimacsException;
import org.keelsat.internal.io.Decoding;
import org.keelsat.lab.support.Archives;
import org.keelsat.lab.support.Digests;
import org.keelsat.lab.support.FileNames;
import org.keelsat.lab.support.PathText;

/**
 * A file on the running side's own file system. Its URI keeps every byte of its absolute path, in
 * any locale, and can be serialized.
 */
record FileSource(URI file, String name, String family) implements InstanceSource {
  static FileSource of(Path file) {
    Path name = Objects.requireNonNullElse(file.getFileName(), file);
    String family = folderOf(file) + "/" + FileNames.leadingLetters(PathText.of(name));
    return new FileSource(file.toUri(), PathText.of(file), family);
  }

  static List<InstanceSource> below(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + ": no such folder");
    }
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(file -> !Files.isDirectory(file) && isFormula(folder.relativize(file)))
          .<InstanceSource>map(file -> inside(folder, file))
          .sorted(Comparator.comparing(InstanceSource::name))
          .toList();
    } catch (UncheckedIOException failure) {
      throw new IOException(folder + ": cannot be listed: " + failure.getCause(), failure);
    }
  }

  static Cnf read(InputStream in, String name, Dimacs.WarningHandler warnings) throws IOException {
    InputStream unpacked;
    try {
      unpacked = Archives.unpacked(in);
    } catch (InterruptedIOException stopped) {
      throw stopped;
    } catch (IOException broken) {
      IOException fault = new DimacsException(name, 1, 1, Decoding.reasonOf(broken));
      fault.initCause(broken);
      throw fault;
    }
    return Dimacs.read(unpacked, name, warnings);
  }

  @Override
  public Cnf load(Dimacs.WarningHandler warnings) throws IOException {
    try (InputStream in = open()) {
      return read(in, name, warnings);
    }
  }

  @Override
  public String fingerprint() throws IOException {
    try (InputStream in = open()) {
      return Digests.of(in);
    }
  }

  private InputStream open() throws IOException {
    try {
      return Files.newInputStream(Path.of(file));
    } catch (NoSuchFileException missing) {
      throw new IOException(name + ": no such file", missing);
    } catch (AccessDeniedException denied) {
      throw new IOException(name + ": permission denied", denied);
    }
  }

  private static String folderOf(Path file) {
    Path absolute = file.toAbsolutePath();
    return PathText.of(Objects.requireNonNullElse(absolute.getParent(), absolute));
  }

  private static FileSource inside(Path folder, Path file) {
    FileSource source = of(file);
    return folder.relativize(file).getNameCount() == 1
        ? source
        : new FileSource(source.file, source.name, folderOf(file));
  }

  private static boolean isFormula(Path relative) {
    for (Path part : relative) {
      if (part.toString().startsWith(".")) {
        return false;
      }
    }
    return FileNames.isFormula(relative.toString());
  }
}
