package org.keelsat.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * An output file that appears whole or not at all: it is written under another name beside its
 * target, and renamed by {@link #commit}. A pipe or a device is written directly.
 */
public final class WholeFile implements Closeable {
  private final Path target;
  private final @Nullable Path draft;
  private final OutputStream out;

  /** Starts to write. A file that is at the target stays as it is until the commit. */
  public WholeFile(Path file) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      target = file;
      draft = null;
      out = Files.newOutputStream(file);
      return;
    }
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString(), null, "the file is read-only");
    }
    target = exists ? file.toRealPath() : file;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    draft = target.resolveSibling(".keelsat-" + unique + ".part");
    try {
      out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    } catch (NoSuchFileException missing) {
      throw new NoSuchFileException(file.toString(), null, "its directory does not exist");
    } catch (AccessDeniedException denied) {
      throw new AccessDeniedException(file.toString(), null, "its directory is not writable");
    }
  }

  /** Returns the stream to write to, which has no buffer. */
  public OutputStream stream() {
    return out;
  }

  /** Puts what was written in the target's place, with the permissions that the target had. */
  public void commit() throws IOException {
    out.close();
    if (draft == null) {
      return;
    }
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
  }

  /** Discards what was written, unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      out.close();
    } finally {
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
