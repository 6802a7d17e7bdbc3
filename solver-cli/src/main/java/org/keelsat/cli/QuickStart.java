package org.keelsat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The entry point of {@code java -jar}. It reads the classes straight from the jar: the JDK's
 * loader makes a URL and checks the manifest for each, which takes a tenth of a short run.
 */
final class QuickStart extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  /** Stays open as long as the JVM runs. */
  private final ZipFile jar;

  private QuickStart(ZipFile jar) {
    super(QuickStart.class.getClassLoader());
    this.jar = jar;
  }

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    ClassLoader loader = new QuickStart(new ZipFile(System.getProperty("java.class.path")));
    Thread.currentThread().setContextClassLoader(loader);
    loader
        .loadClass("org.keelsat.cli.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) args);
  }

  /** The parent has the same jar, so it is asked only for what is not in there. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    ZipEntry entry =
        name.startsWith("java.") ? null : jar.getEntry(name.replace('.', '/').concat(".class"));
    if (entry == null) {
      return Class.forName(name, false, getParent());
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : define(name, entry);
    }
  }

  private Class<?> define(String name, ZipEntry entry) throws ClassNotFoundException {
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] bytes = new byte[(int) entry.getSize()];
      return defineClass(name, bytes, 0, in.readNBytes(bytes, 0, bytes.length));
    } catch (IOException unreadable) {
      throw new ClassNotFoundException(name, unreadable);
    }
  }
}
