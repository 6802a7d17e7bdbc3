package org.keelsat.lab.experiment;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.internal.io.Decoding;
import org.keelsat.lab.support.Digests;
import org.keelsat.lab.support.FileNames;
import org.tukaani.xz.XZInputStream;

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
    Decoding.Peeked bytes = new Decoding.Peeked(in);
    InputStream unpacked = bytes;
    try {
      if (bytes.isXz()) {
        unpacked = new XZInputStream(new BufferedInputStream(bytes));
      } else if (bytes.isBzip2()) {
        unpacked = new BZip2CompressorInputStream(new BufferedInputStream(bytes), true);
      }
    } catch (IOException broken) {
      String reason = broken instanceof EOFException ? "it is cut off" : broken.getMessage();
      throw new IOException(name + ": the archive cannot be read: " + reason, broken);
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
