package org.keelsat.lab.experiment;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.DimacsException;
import org.keelsat.internal.io.Decoding;
import org.keelsat.lab.support.Archives;
import org.keelsat.lab.support.Digests;
import org.keelsat.lab.support.FileNames;

/** A file on the running side's own file system, by its absolute path. */
record FileSource(File file, String name, String family) implements InstanceSource {
  static FileSource of(Path file) {
    Path absolute = file.toAbsolutePath();
    String family =
        absolute.getParent() + "/" + FileNames.leadingLetters(absolute.toFile().getName());
    return new FileSource(absolute.toFile(), file.toString(), family);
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
    try (InputStream in = new FileInputStream(file)) {
      return read(in, name, warnings);
    }
  }

  @Override
  public String fingerprint() throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return Digests.of(in);
    }
  }

  private static FileSource inside(Path folder, Path file) {
    FileSource source = of(file);
    return folder.relativize(file).getNameCount() == 1
        ? source
        : new FileSource(source.file, source.name, String.valueOf(source.file.getParent()));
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
