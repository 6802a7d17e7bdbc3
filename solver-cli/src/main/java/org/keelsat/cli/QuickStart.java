package org.keelsat.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The entry point of {@code java -jar}. The JDK's loader seeks each class, makes a URL for it and
 * checks the manifest, which takes a fifth of a short run. This one reads the front of the jar at
 * one go, where the build has put a plain solve's classes, and any other class straight from its
 * entry.
 */
final class QuickStart extends ClassLoader implements Runnable {
  static final int FRONT_BYTES = 1 << 19;

  /** A zip entry's local header: its signature, its size, and the offsets of its fields. */
  private static final int SIGNATURE = 0x04034b50;

  private static final int HEADER_BYTES = 30;
  private static final int FLAGS = 6;
  private static final int METHOD = 8;
  private static final int SIZE = 18;
  private static final int NAME_SIZE = 26;
  private static final int EXTRA_SIZE = 28;

  /** The flag of an entry whose header lacks the size. */
  private static final int SIZE_FOLLOWS = 8;

  private static final String SUFFIX = ".class";

  static {
    registerAsParallelCapable();
  }

  private final String path;
  private final byte[] front = new byte[FRONT_BYTES];

  private final List<String> names = new ArrayList<>(256);

  /** By name: a class's start and size in the front. The array is also the lock of its loading. */
  private final Map<String, int[]> places = new HashMap<>(512);

  /** Opened for the first class beyond the front, and then open as long as the JVM runs. */
  private @Nullable ZipFile jar;

  QuickStart(String path, @Nullable ClassLoader parent) throws IOException {
    super(parent);
    this.path = path;
    try (InputStream in = new FileInputStream(path)) {
      index(in.readNBytes(front, 0, FRONT_BYTES));
    }
  }

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    QuickStart loader =
        new QuickStart(System.getProperty("java.class.path"), QuickStart.class.getClassLoader());
    Thread ahead = new Thread(loader, "keelsat-load");
    ahead.setDaemon(true);
    ahead.start();
    Thread.currentThread().setContextClassLoader(loader);
    loader
        .loadClass("org.keelsat.cli.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) args);
  }

  /**
   * Loads the front on a second core. The command's own classes come early, so it goes backwards.
   */
  @Override
  public void run() {
    try {
      for (int i = names.size() - 1; i >= 0; i--) {
        Class.forName(names.get(i), false, this);
      }
    } catch (ClassNotFoundException | LinkageError | OutOfMemoryError failure) {
      // The command meets the same trouble if it needs that class, and reports it.
    }
  }

  boolean isInFront(String name) {
    return places.containsKey(name);
  }

  /** The parent has the same jar, so it is asked only for what is not in there. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    int[] place = places.get(name);
    if (place == null) {
      return name.startsWith("java.") ? loadFromJdk(name) : loadFromEntry(name);
    }
    synchronized (place) {
      Class<?> loaded = findLoadedClass(name);
      // Without a name, the JDK spares the checks of its package's signers.
      return loaded != null ? loaded : defineClass(null, front, place[0], place[1]);
    }
  }

  /** Notes the classes up to the first entry that is compressed or ends beyond these bytes. */
  @SuppressWarnings("deprecation") // The names are ASCII, and other constructors are far slower.
  private void index(int length) {
    int at = 0;
    while (at + HEADER_BYTES <= length && isStoredEntry(at)) {
      int name = at + HEADER_BYTES;
      int nameEnd = name + shortAt(at + NAME_SIZE);
      int start = nameEnd + shortAt(at + EXTRA_SIZE);
      int size = intAt(at + SIZE);
      if (size < 0 || size > length - start) {
        return;
      }
      for (int i = name; i < nameEnd; i++) {
        if (front[i] == '/') {
          front[i] = '.';
        }
      }
      int stem = nameEnd - name - SUFFIX.length();
      if (stem > 0 && intAt(start) == Integer.reverseBytes(0xCAFEBABE)) {
        String className = new String(front, 0, name, stem);
        names.add(className);
        places.put(className, new int[] {start, size});
      }
      at = start + size;
    }
  }

  private boolean isStoredEntry(int at) {
    return intAt(at) == SIGNATURE
        && (front[at + FLAGS] & SIZE_FOLLOWS) == 0
        && front[at + METHOD] == ZipEntry.STORED;
  }

  private int shortAt(int at) {
    return (front[at] & 0xff) | (front[at + 1] & 0xff) << 8;
  }

  private int intAt(int at) {
    return shortAt(at) | shortAt(at + 2) << 16;
  }

  private Class<?> loadFromJdk(String name) throws ClassNotFoundException {
    try {
      return Class.forName(name, false, null);
    } catch (ClassNotFoundException notInBootLoader) {
      return Class.forName(name, false, getParent());
    }
  }

  private Class<?> loadFromEntry(String name) throws ClassNotFoundException {
    try {
      ZipFile zip = openJar();
      ZipEntry entry = zip.getEntry(name.replace('.', '/').concat(SUFFIX));
      if (entry == null) {
        return Class.forName(name, false, getParent());
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : define(name, zip, entry);
      }
    } catch (IOException unreadable) {
      throw new ClassNotFoundException(name, unreadable);
    }
  }

  private synchronized ZipFile openJar() throws IOException {
    if (jar == null) {
      jar = new ZipFile(path);
    }
    return jar;
  }

  private Class<?> define(String name, ZipFile zip, ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = new byte[(int) entry.getSize()];
      return defineClass(name, bytes, 0, in.readNBytes(bytes, 0, bytes.length));
    }
  }
}
