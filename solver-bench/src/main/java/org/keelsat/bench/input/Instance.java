package org.keelsat.bench.input;

import static org.keelsat.bench.report.BenchException.require;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.BenchException;
import org.keelsat.lab.support.Archives;
import org.keelsat.lab.support.PathText;

/** A formula's file. Its name is the file's, less the suffix of a compressed one. */
public record Instance(String name, Path file) {
  public static final List<String> CNF = List.of(".cnf", ".dimacs");
  public static final List<String> WCNF = List.of(".wcnf", ".cnf");

  private static final Pattern COMPRESSED = Pattern.compile("\\.(xz|gz|bz2)$");

  /** Returns the files given and those with such a suffix in the folders given, by name. */
  public static List<Instance> find(List<String> arguments, List<String> suffixes)
      throws IOException {
    List<Path> files = new ArrayList<>();
    for (String argument : new LinkedHashSet<>(arguments)) {
      for (Path path : PathText.parse(argument, arguments)) {
        require(Files.exists(path), path + ": no such file or folder");
        files.addAll(Files.isDirectory(path) ? formulasIn(path, suffixes) : List.of(path));
      }
    }
    Map<String, Instance> found = new TreeMap<>();
    for (Path file : files) {
      Instance instance = new Instance(nameOf(file), file.toAbsolutePath().normalize());
      Instance other = found.put(instance.name, instance);
      if (other != null) {
        throw new BenchException(file + " and " + other.file + " are both " + instance.name);
      }
    }
    return List.copyOf(found.values());
  }

  /** Tells whether the file's path ends in these names, a suffix of compression aside. */
  boolean isAt(String pathEnd) {
    String path = withoutCompression(PathText.of(file));
    String end = new File(withoutCompression(pathEnd)).getPath();
    return path.equals(end) || path.endsWith(File.separator + end);
  }

  private static String withoutCompression(String name) {
    return COMPRESSED.matcher(name).replaceFirst("");
  }

  /**
   * Returns the formula as plain text, under a path that another process can be given. A copy lasts
   * until the next one is made.
   */
  public Path unpack(Workspace workspace) {
    if (PathText.isLossless(file) && !COMPRESSED.matcher(file.toString()).find()) {
      return file;
    }
    String suffix = Stream.of(".wcnf", ".opb").filter(name::endsWith).findAny().orElse(".cnf");
    Path plain = workspace.folder().resolve("unpacked" + suffix);
    try (InputStream packed = Files.newInputStream(file);
        InputStream in = Archives.unpacked(packed)) {
      Files.copy(in, plain, StandardCopyOption.REPLACE_EXISTING);
      return plain;
    } catch (IOException e) {
      throw new BenchException(file + ": cannot be unpacked: " + e, e);
    }
  }

  public Cnf read() throws IOException {
    try (Workspace workspace = new Workspace()) {
      return Dimacs.read(unpack(workspace));
    }
  }

  private static List<Path> formulasIn(Path folder, List<String> suffixes) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> formulas =
          files
              .filter(file -> suffixes.stream().anyMatch(nameOf(file)::endsWith))
              .filter(Files::isRegularFile)
              .toList();
      require(
          !formulas.isEmpty(), folder + ": holds no " + String.join(" or ", suffixes) + " file");
      return formulas;
    }
  }

  private static String nameOf(Path file) {
    return withoutCompression(PathText.of(Objects.requireNonNullElse(file.getFileName(), file)));
  }
}
