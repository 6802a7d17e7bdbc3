package org.keelsat.lab.experiment;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import org.keelsat.lab.support.Digests;

/** Hashes the class files that a class can reach, so that a change in any of them shows. */
final class ClassFiles {
  private final ClassLoader loader;
  private final Predicate<String> follows;
  private final boolean withJars;
  private final Map<String, String> hashes = new TreeMap<>();
  private final Set<String> jars = new HashSet<>();

  private ClassFiles(Class<?> root, Predicate<String> follows, boolean withJars) {
    loader =
        Objects.requireNonNullElseGet(root.getClassLoader(), ClassLoader::getSystemClassLoader);
    this.follows = follows;
    this.withJars = withJars;
  }

  /**
   * Returns a hash of contents alone, so a jar that is only built again or moved keeps it.
   *
   * @param follows takes a name with slashes, and tells whether that class counts
   * @param withJars whether all else in a class's jar counts too, such as a table that it reads
   */
  static String reachedFrom(Class<?> root, Predicate<String> follows, boolean withJars) {
    try {
      return new ClassFiles(root, follows, withJars).walk(root.getName().replace('.', '/'));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(
          "the code of " + root.getName() + " cannot be read", unreadable);
    }
  }

  private String walk(String root) throws IOException {
    Set<String> seen = new HashSet<>(Set.of(root));
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      String file = waiting.remove() + ".class";
      URL place = loader.getResource(file);
      if (place != null && !place.toString().matches("jrt:/(java|jdk)\\..*")) {
        byte[] bytes;
        try (InputStream in = loader.getResourceAsStream(file)) {
          bytes = Objects.requireNonNull(in, file).readAllBytes();
        }
        hashes.put(file, Digests.of(bytes));
        classesNamedIn(bytes).stream().filter(follows).filter(seen::add).forEach(waiting::add);
        if (withJars) {
          addJar(place.openConnection());
        }
      }
    }
    return Digests.of(hashes.toString());
  }

  private void addJar(URLConnection connection) throws IOException {
    if (connection instanceof JarURLConnection entry
        && jars.add(entry.getJarFileURL().toString())) {
      // The JDK's cache would keep showing a jar that has been replaced.
      entry.setUseCaches(false);
      try (JarFile jar = entry.getJarFile()) {
        jar.stream()
            .filter(file -> !file.isDirectory() && !file.getName().startsWith("META-INF/"))
            .forEach(file -> hashes.putIfAbsent(file.getName(), Long.toString(file.getCrc())));
      }
    }
  }

  /** Reads the constant pool (The Java Virtual Machine Specification, 4.4). */
  private static List<String> classesNamedIn(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    in.skipNBytes(8);
    String[] texts = new String[in.readUnsignedShort()];
    List<Integer> names = new ArrayList<>();
    int index = 1;
    while (index < texts.length) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[index] = in.readUTF();
        case 7 -> names.add(in.readUnsignedShort());
        case 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> in.skipNBytes(8);
        default -> throw new IOException("a class file has a constant of the unknown kind " + tag);
      }
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
    return names.stream().map(name -> texts[name]).filter(name -> !name.startsWith("[")).toList();
  }
}
