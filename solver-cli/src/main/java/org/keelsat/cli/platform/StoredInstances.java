package org.keelsat.cli.platform;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.support.PathText;

/** Finds the instances that arguments name: files, folders and URIs. */
public final class StoredInstances {
  private StoredInstances() {}

  /** A scheme has two letters or more, unlike a drive. */
  public static boolean isUri(String name) {
    return name.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*") && !new File(name).exists();
  }

  /** A file that several arguments name counts once. */
  public static List<InstanceSource> of(List<String> names, Platform platform) throws IOException {
    Map<String, InstanceSource> found = new LinkedHashMap<>();
    for (String name : new LinkedHashSet<>(names)) {
      if (isUri(name)) {
        platform.instances(name).forEach(source -> found.putIfAbsent(source.name(), source));
        continue;
      }
      for (Path path : PathText.parse(name, names)) {
        local(path).forEach(source -> found.putIfAbsent(place(source), source));
      }
    }
    return List.copyOf(found.values());
  }

  /** Goes by the name's text, which is no valid path in a locale that lacks its letters. */
  private static String place(InstanceSource source) {
    return new File(source.name()).toURI().normalize().toString();
  }

  private static List<InstanceSource> local(Path path) throws IOException {
    boolean folder = Files.isDirectory(path);
    if (!folder && !Files.isRegularFile(path)) {
      throw new IOException(path + ": no such file or folder");
    }
    List<InstanceSource> sources =
        folder ? InstanceSource.folder(path) : List.of(InstanceSource.file(path));
    if (sources.isEmpty()) {
      throw new IOException(path + ": no file in this folder ends in .cnf or .dimacs");
    }
    return sources;
  }
}
